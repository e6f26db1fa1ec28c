import type { Preview } from '@storybook/react-vite';
import { createDatePreview } from 'react-dateline/storybook';
import { arrangeProps } from '../stories/support/controls';
import { storyCode, withControls, withPage } from '../stories/support/decorators';
import { DATE_FNS_LOCALES, NOW, ZONES } from '../stories/support/settings';
import '../stories/support/styles.css';
import { theme } from './theme';

const dates = createDatePreview(
  { locale: 'en-US', timeZone: 'America/New_York', now: NOW, locales: DATE_FNS_LOCALES },
  { timeZones: ZONES, clockRunsFrom: 'now' },
);

const preview: Preview = {
  // The last is outermost.
  decorators: [withControls, withPage, ...dates.decorators],
  argTypesEnhancers: [arrangeProps],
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
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      theme,
      canvas: { sourceState: 'shown' },
      source: { language: 'tsx', transform: storyCode },
      codePanel: true,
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
