import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import {
  CalendarTime,
  DateProvider,
  type Formats,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
  FormattedTime,
} from 'react-dateline';
import { expect } from 'storybook/test';
import { Code } from '../support/code';
import { Heading } from '../support/heading';
import { INSTANT } from '../support/settings';
import { Switch } from '../support/switch';

const meta = {
  title: 'In an app/One switch',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

const STYLES = {
  Friendly: { date: '%A, %B %o', time: '%-I:%M%P', dateTime: '%B %o at %-I:%M%P' },
  Formal: { date: 'long', time: 'long', dateTime: 'long' },
  Technical: { date: '%F', time: '%R', dateTime: '%F %T %Z' },
};
type Style = keyof typeof STYLES;

/** Knows nothing about formats. */
function Booking(): ReactElement {
  return (
    <dl className="card facts">
      <dt>Stay</dt>
      <dd>
        <FormattedDateRange start="2025-12-18" end="2025-12-22" dir="auto" />
      </dd>
      <dt>Check-in from</dt>
      <dd>
        <FormattedTime value="15:00" />
      </dd>
      <dt>Cancel by</dt>
      <dd>
        <FormattedDateTime value="2025-12-16T17:00Z" />
      </dd>
      <dt>Balance due</dt>
      <dd>
        <FormattedDate value="2025-12-01" />
      </dd>
      <dt>Booked</dt>
      <dd>
        <CalendarTime value={INSTANT} />
      </dd>
    </dl>
  );
}

function App(): ReactElement {
  const [style, setStyle] = useState<Style>('Friendly');
  const tables = Object.entries(STYLES[style]);
  const formats: Formats = Object.fromEntries(
    tables.map(([table, format]) => [table, { default: format }]),
  );
  const lines = tables.map(([table, format]) => `  ${table}: { default: '${format}' },`);
  return (
    <>
      <Heading title="Your booking">
        No component on this page names a format, so one prop on the provider restyles every date.
      </Heading>
      <Switch
        label="Date style"
        names={Object.keys(STYLES) as Style[]}
        chosen={style}
        onChoose={setStyle}
      />
      <div className="columns">
        <DateProvider formats={formats}>
          <Booking />
        </DateProvider>
        <Code label="The formats">
          {['const formats = {', ...lines, '} satisfies Formats;'].join('\n')}
        </Code>
      </div>
    </>
  );
}

export const OneSwitch: StoryObj = { name: 'One switch', render: () => <App /> };

/** Runs as a test only. */
export const Switching: StoryObj = {
  render: () => <App />,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('Monday, December 1st')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Technical' }));
    await expect(canvas.getByText('2025-12-01')).toBeVisible();
    await expect(canvas.getByText('Today at 14:22')).toBeVisible();
  },
};
