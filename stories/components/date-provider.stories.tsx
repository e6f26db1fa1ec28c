import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateProvider, FormattedDate, FormattedDateTime } from 'react-dateline';
import { writtenAs } from '../code/example-code';
import { commonControls } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';
import { Draft } from './draft';
import draftSource from './draft?raw';
import { DueDate } from './due-date';
import dueDateSource from './due-date?raw';
import { Order } from './order';
import orderSource from './order?raw';
import { WindowsZone } from './windows-zone';
import windowsZoneSource from './windows-zone?raw';

writtenAs(Draft, { code: 'Draft', declaration: draftSource });
writtenAs(DueDate, { code: 'DueDate', declaration: dueDateSource });
writtenAs(Order, { code: 'Order', declaration: orderSource });
writtenAs(WindowsZone, { code: 'WindowsZone', declaration: windowsZoneSource });

const meta = {
  title: 'Components/DateProvider',
  component: DateProvider,
  tags: ['autodocs'],
  argTypes: {
    ...commonControls,
    clockOffset: { control: { type: 'number', step: 60_000 } },
    features: { control: false },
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
  args: {
    formats: { dateTime: { default: { dateStyle: 'full', timeStyle: 'short' } } },
    inputDateOrder: 'MDY',
    epochUnit: 'seconds',
    fallback: 'Not yet',
  },
  render: (args) => (
    <DateProvider {...args}>
      <Order placedAt={INSTANT} />
    </DateProvider>
  ),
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

/** `useDaysFromToday` counts calendar days in the display zone. It re-renders when the number changes. */
export const DaysFromToday: Story = {
  name: 'useDaysFromToday',
  render: (args) => (
    <DateProvider {...args}>
      <DueDate dueOn="2025-11-01" />
    </DateProvider>
  ),
  play: shows('Due Nov 1, 2025Days overdue: 2'),
};

/** `windowsTimeZone` turns the name of a zone from Windows, .NET or Outlook into one that the kit takes. */
export const WindowsTimeZone: Story = {
  name: 'A zone from Windows',
  render: (args) => (
    <DateProvider {...args}>
      <WindowsZone startsAt={INSTANT} zone="Tokyo Standard Time" />
    </DateProvider>
  ),
  play: shows('Nov 4, 2025, 4:22 AM in Asia/Tokyo'),
};
