import type { Decorator, Preview } from '@storybook/react-vite';
import { DateProvider } from 'react-dateline';
import { LOCALES, NOW, settingsFrom, ZONES } from '../stories/support/settings';
import '../stories/support/styles.css';
import { theme } from './theme';

/** Every story sits in a provider set from the toolbar. Its clock stands still unless it `ticks`. */
const withProvider: Decorator = (Story, { globals, parameters }) => (
  <DateProvider {...settingsFrom(globals)} now={parameters.ticks ? undefined : NOW}>
    {parameters.layout === 'fullscreen' ? (
      <main className="story page">
        <Story />
      </main>
    ) : (
      <div
        className="story sample"
        lang={globals.locale}
        dir={globals.locale === 'ar-EG' ? 'rtl' : 'ltr'}
      >
        <Story />
      </div>
    )}
  </DateProvider>
);

const preview: Preview = {
  decorators: [withProvider],
  initialGlobals: { locale: 'en-US', timeZone: 'America/New_York', preset: 'built-in' },
  globalTypes: {
    locale: {
      description: 'Locale',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: LOCALES.map(({ tag, name }) => ({ value: tag, title: name, right: tag })),
      },
    },
    timeZone: {
      description: 'Time zone',
      toolbar: { icon: 'time', dynamicTitle: true, items: ZONES },
    },
    preset: {
      description: 'Format preset',
      toolbar: {
        icon: 'calendar',
        dynamicTitle: true,
        items: [
          { value: 'built-in', title: 'Built-in formats' },
          { value: 'rails', title: 'Rails formats' },
        ],
      },
    },
  },
  parameters: {
    a11y: { test: 'error' },
    controls: { expanded: true, sort: 'requiredFirst' },
    docs: {
      theme,
      canvas: { sourceState: 'shown' },
      source: { excludeDecorators: true },
      controls: { sort: 'requiredFirst' },
    },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Explore',
          ['Playground', 'Named formats', 'Around the world'],
          'Components',
          [
            'DateProvider',
            'FormattedDate',
            'FormattedTime',
            'FormattedDateTime',
            'RelativeTime',
            'CalendarTime',
          ],
          'In an app',
        ],
      },
    },
  },
};

export default preview;
