import { distance } from 'react-dateline/date-fns';
import type { InputType } from 'storybook/internal/types';
import { LOCALES, ZONES } from './settings';

export const textControl: InputType = { control: 'text' };

function select(...options: unknown[]): InputType {
  return { control: 'select', options };
}

export function choice(...options: string[]): InputType {
  return { control: 'inline-radio', options };
}

/** A menu of named values, for a prop that is a function, or that an empty object would not suit. */
export function examples(mapping: Record<string, unknown>): InputType {
  return { ...select(...Object.keys(mapping)), mapping };
}

export function unitsControl(...options: string[]): InputType {
  return { control: 'inline-check', options };
}

export function presetControl(...names: string[]): InputType {
  return choice('default', ...names);
}

export const distanceControl: InputType = examples({ distance });

const elementType = { table: { type: { summary: 'tag name | component | null' } } };

/** The controls that are the same wherever their prop appears. */
export const commonControls: Record<string, InputType> = {
  value: textControl,
  start: textControl,
  end: textControl,
  now: textControl,
  locale: select(...LOCALES.map(({ tag }) => tag)),
  formatLocale: select('en-US', 'en-GB', 'de-DE', 'sv-SE', 'ja-JP'),
  hour12: { control: 'boolean' },
  weekStartsOn: select(0, 1, 2, 3, 4, 5, 6),
  timeZone: select(...ZONES, '+05:30', 'input'),
  inputTimeZone: select(...ZONES),
  inputDateOrder: choice('DMY', 'MDY'),
  epochUnit: select('milliseconds', 'seconds', 'microseconds', 'nanoseconds'),
  as: { ...select('time', 'span', 'strong', null), ...elementType },
  fallback: textControl,
  fallbackAs: { ...select('span', 'em', null), ...elementType },
  titleFormat: select('short', 'long', 'full', null),
};

export const durationControls: Record<string, InputType> = {
  width: choice('long', 'short', 'narrow', 'digital'),
  preset: presetControl('clock'),
  inputUnit: select('milliseconds', 'seconds', 'minutes', 'hours', 'microseconds', 'nanoseconds'),
  units: unitsControl(
    'year',
    'month',
    'week',
    'day',
    'hour',
    'minute',
    'second',
    'millisecond',
    'microsecond',
    'nanosecond',
  ),
  rounding: choice('down', 'nearest', 'up'),
  maxUnits: { control: { type: 'number', min: 1 } },
  fractionDigits: { control: { type: 'number', min: 0, max: 9 } },
  minFractionDigits: { control: { type: 'number', min: 0, max: 9 } },
  format: textControl,
  labels: examples({
    short: { day: '{n}d', hour: '{n}hr', minute: '{n}min', second: '{n}sec' },
    plurals: {
      hour: { one: '{n} hr', other: '{n} hrs' },
      minute: { one: '{n} min', other: '{n} mins' },
    },
  }),
  steps: examples({
    latency: [
      { within: { seconds: 1 }, format: '%Qms' },
      { within: { minutes: 1 }, format: '%-S.%2Ns' },
      { width: 'narrow', maxUnits: 2 },
    ],
    'clock in the last hour': [{ within: { hours: 1 }, format: '%M:%S' }, { maxUnits: 2 }],
  }),
};

/** A span accepts `inputUnit` only because it shares its presets with durations. */
export const spanControls: Record<string, InputType> = {
  ...durationControls,
  inputUnit: { ...durationControls.inputUnit, control: false },
};

/** Returns an arg that stands for the value of that name in an `examples` control. */
export function named(name: string): never {
  return name as never;
}
