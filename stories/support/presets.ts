import type { RelativeOptions } from 'react-dateline';

export type Step = NonNullable<RelativeOptions['steps']>[number];

const DATES: Step[] = [
  { within: 'year', date: { month: 'short', day: 'numeric' } },
  { date: 'medium' },
];

/** Relative presets for the editor to start from, and for the live feed to switch between. */
export const PRESETS = {
  activity: { steps: [{ within: { days: 7 }, precision: 'second' }, { date: 'medium' }] },
  social: {
    steps: [
      { within: { minutes: 1 }, text: 'just now' },
      { within: { days: 7 }, width: 'narrow', suffix: false },
      ...DATES,
    ],
  },
  chat: {
    steps: [
      { within: { minutes: 1 }, text: 'Now' },
      { within: { hours: 1 }, width: 'narrow', suffix: false },
      { within: 'day', time: 'short' },
      { within: { days: 7 }, date: { weekday: 'short' } },
      ...DATES,
    ],
  },
} satisfies Record<string, { steps: Step[] }>;
