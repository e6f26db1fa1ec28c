import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateProvider, FormattedDate, FormattedDateTime } from 'react-dateline';
import { writtenAs } from '../code/example-code';
import { commonControls } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';
import { Draft } from './draft';
import draftSource from './draft?raw';

writtenAs(Draft, { code: 'Draft', declaration: draftSource });

const meta = {
  title: 'Components/DateProvider',
  component: DateProvider,
  tags: ['autodocs'],
  argTypes: {
    ...commonControls,
    onError: { control: false },
    ssr: { control: false },
    element: { control: false },
    timeZoneCookie: { control: false },
  },
  render: (args) => (
    <DateProvider {...args}>
      <FormattedDateTime value={INSTANT} />
    </DateProvider>
  ),
} satisfies Meta<typeof DateProvider>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The format named `default` is used wherever none is asked for. Intl options suit every language. */
export const Default: Story = {
  args: { formats: { dateTime: { default: { dateStyle: 'full', timeStyle: 'short' } } } },
  play: shows('Monday, November 3, 2025 at 2:22 PM'),
};

/** `locales` holds what differs by language. Regional tags inherit, so `fr` serves `fr-CA`. */
export const ForEachLanguage: Story = {
  args: {
    locale: 'fr-CA',
    locales: { fr: { formats: { dateTime: { default: 'le %o %B à %-H h %M' } } } },
  },
  play: shows('le 3 novembre à 14 h 22'),
};

/** An inner provider inherits what it does not set: here the format, but not the zone. */
export const Nested: Story = {
  args: { formats: { date: { default: 'full' } } },
  render: (args) => (
    <DateProvider {...args}>
      <DateProvider timeZone="Asia/Tokyo">
        <FormattedDate value={INSTANT} />
      </DateProvider>
    </DateProvider>
  ),
  play: shows('Tuesday, November 4, 2025'),
};

/** `useFormatter` and `useRelativeTime` return the same text as strings, for labels and attributes. */
export const Hooks: Story = {
  render: (args) => (
    <DateProvider {...args}>
      <Draft savedAt={INSTANT} />
    </DateProvider>
  ),
  play: shows('Open the draft of November 3, 2025'),
};
