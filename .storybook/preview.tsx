import type { Decorator, Preview } from '@storybook/react-vite';
import { DateProvider } from 'react-dateline';
import { createDatePreview } from 'react-dateline/storybook';
import { DATE_FNS_LOCALES, NOW, settingsFrom, ZONES } from '../stories/support/settings';
import '../stories/support/styles.css';
import { theme } from './theme';

const dates = createDatePreview(
  { locale: 'en-US', timeZone: 'America/New_York', now: NOW, locales: DATE_FNS_LOCALES },
  { timeZones: ZONES },
);

/** Adds the one switch that an app has no use for, between built-in and Rails formats, and the layout. */
const withPage: Decorator = (Story, { globals, parameters }) => (
  <DateProvider formats={settingsFrom(globals).formats}>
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
  // The last is outermost.
  decorators: [withPage, ...dates.decorators],
  initialGlobals: { ...dates.initialGlobals, formatLocale: 'locale', preset: 'built-in' },
  globalTypes: {
    ...dates.globalTypes,
    preset: {
      description: 'Formats',
      toolbar: {
        icon: 'paragraph',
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
          ['Playground', 'Preset editor', 'Named formats', 'Around the world'],
          'Components',
          [
            'DateProvider',
            'FormattedDate',
            'FormattedTime',
            'FormattedDateTime',
            'RelativeTime',
            'CalendarTime',
            'FormattedDateRange',
            'FormattedDuration',
            'ElapsedTime',
            'Countdown',
          ],
          'Recipes',
          'In an app',
        ],
      },
    },
  },
};

export default preview;
