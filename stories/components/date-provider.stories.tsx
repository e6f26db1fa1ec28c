import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import {
  DateProvider,
  FormattedDate,
  FormattedDateTime,
  useFormatter,
  useRelativeTime,
} from 'react-dateline';
import { overrideControls, textControl } from '../support/controls';
import { shows } from '../support/play';
import { INSTANT } from '../support/settings';

const meta = {
  title: 'Components/DateProvider',
  component: DateProvider,
  tags: ['autodocs'],
  argTypes: {
    ...overrideControls(),
    now: textControl,
    fallback: textControl,
    onError: { control: false },
    ssr: { control: false },
    element: { control: false },
    fallbackAs: { control: false },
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

export const Default: Story = {
  args: { formats: { dateTime: { default: '%A, %B %o at %-I:%M%P' } } },
  play: shows('Monday, November 3rd at 2:22pm'),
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
  args: { formats: { date: { default: '%A %-d %B' } } },
  render: (args) => (
    <DateProvider {...args}>
      <DateProvider timeZone="Asia/Tokyo">
        <FormattedDate value={INSTANT} />
      </DateProvider>
    </DateProvider>
  ),
  play: shows('Tuesday 4 November'),
};

function Draft({ savedAt }: { savedAt: string }): ReactElement {
  const { date } = useFormatter();
  return <>{`Draft of ${date(savedAt, 'long')}, saved ${useRelativeTime(savedAt)}`}</>;
}

/** `useFormatter` and `useRelativeTime` give the same text as strings, for labels and attributes. */
export const Hooks: Story = {
  render: (args) => (
    <DateProvider {...args}>
      <Draft savedAt={INSTANT} />
    </DateProvider>
  ),
  parameters: {
    docs: {
      source: {
        code: "const { date } = useFormatter();\nconst label = `Draft of ${date(savedAt, 'long')}, saved ${useRelativeTime(savedAt)}`;",
      },
    },
  },
  play: shows('Draft of November 3, 2025, saved 5 minutes ago'),
};
