import type { Meta, StoryObj } from '@storybook/react-vite';
import { type ReactElement, useState } from 'react';
import { DateProvider, type Formats } from 'react-dateline';
import { expect } from 'storybook/test';
import { Example } from '../code/example';
import { importedAs } from '../code/example-code';
import { Heading } from '../support/heading';
import type { Globals } from '../support/settings';
import { Switch } from '../support/switch';
import { Booking } from './parts/booking';

const meta = {
  title: 'In an app/One switch',
  parameters: { layout: 'fullscreen', controls: { disable: true } },
} satisfies Meta;

export default meta;

importedAs(Booking, 'Booking', './booking');

const DAY = { weekday: 'long', month: 'long', day: 'numeric' } as const;

const STYLES = {
  Friendly: {
    date: { default: DAY },
    time: { default: 'short' },
    dateTime: { default: { ...DAY, hour: 'numeric', minute: '2-digit' } },
  },
  Formal: { date: { default: 'long' }, time: { default: 'long' }, dateTime: { default: 'long' } },
  Technical: {
    date: { default: '%F' },
    time: { default: '%R' },
    dateTime: { default: '%F %T %Z' },
  },
} satisfies Record<string, Formats>;

type Style = keyof typeof STYLES;

function Page({ globals }: { globals: Globals }): ReactElement {
  const [style, setStyle] = useState<Style>('Friendly');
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
      <Example globals={globals}>
        <DateProvider formats={STYLES[style]}>
          <Booking />
        </DateProvider>
      </Example>
    </>
  );
}

export const OneSwitch: StoryObj = {
  name: 'One switch',
  render: (_, { globals }) => <Page globals={globals} />,
};

/** Runs as a test only. */
export const Switching: StoryObj = {
  render: OneSwitch.render!,
  tags: ['!dev'],
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('Monday, December 1')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Technical' }));
    await expect(canvas.getByText('2025-12-01', { selector: 'time' })).toBeVisible();
    await expect(canvas.getByText('Today at 14:22')).toBeVisible();
  },
};
