import type { Preview } from '@storybook/react-vite';
import { createDatePreview } from 'react-dateline/storybook';
import { addons } from 'storybook/preview-api';
import { arrangeProps } from '../stories/support/arrange-props';
import { storyCode, withClockOffset, withControls, withPage } from '../stories/support/decorators';
import { DATE_FNS_LOCALES, NOW, ZONES } from '../stories/support/settings';
import '../stories/support/styles.css';
import { createDocsRenderer } from './docs-renderer';
import { keepTextAsTyped } from './keep-text';
import './props-table.css';
import { carryEditsToNewTabs, restoreControls } from './restore-controls';
import { theme } from './theme';

keepTextAsTyped(addons.getChannel());
carryEditsToNewTabs();

const dates = createDatePreview(
  { locale: 'en-US', timeZone: 'America/New_York', now: NOW, locales: DATE_FNS_LOCALES },
  { timeZones: ZONES, clockRunsFrom: 'now' },
);

const preview: Preview = {
  // The last is outermost.
  decorators: [withControls, withPage, ...dates.decorators, withClockOffset],
  loaders: [restoreControls],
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
      renderer: createDocsRenderer,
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
          'Topics',
        ],
      },
    },
  },
};

export default preview;
