// Seeded values and options, for comparing two builds of the kit.

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

export const NOW = Date.parse('2026-06-17T12:00Z');

// prettier-ignore
export const LOCALES = ['en-US', 'en-GB', 'de', 'fr', 'es', 'ca', 'nl', 'cs', 'pl', 'ru', 'tr', 'fi',
  'pt-BR', 'ja', 'zh', 'ko', 'th', 'hi', 'bn', 'ar-EG', 'he', 'fa'];

// prettier-ignore
export const ZONES = ['UTC', 'America/New_York', 'America/Los_Angeles', 'Europe/Berlin',
  'Asia/Kolkata', 'Asia/Tokyo', 'Australia/Lord_Howe', 'Pacific/Kiritimati', '+05:45'];

/** Draws from a linear congruential generator, so that a run can be repeated. */
export function createDraw(seed) {
  const random = () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(random() * limit);
  const pick = (...choices) => choices[below(choices.length)];
  /** Milliseconds, as likely to be seconds as years. */
  const length = () => Math.floor(Math.exp(random() * 25));
  /** Some of the options, each with one of its choices. */
  const some = (choices, chance = 0.3) =>
    Object.fromEntries(
      Object.entries(choices)
        .filter(() => random() < chance)
        .map(([name, values]) => [name, pick(...values)]),
    );
  /** Near the present, a change of the clocks, a New Year or the end of a month. */
  const instant = () =>
    pick(
      NOW,
      NOW,
      ...['2026-11-01T06:00Z', '2027-01-01T00:00Z', '2026-03-30T18:00Z'].map(Date.parse),
    ) +
    pick(-1, 1) * pick(length(), below(48) * HOUR, below(90) * MINUTE, below(800) * DAY);
  return { random, below, pick, length, some, instant };
}

/** A value that every build reads, near an instant. */
export function usualValue({ pick }, at, kinds = ['instant', 'instant', 'wall-clock', 'date']) {
  const iso = new Date(at).toISOString();
  return {
    instant: () =>
      pick(
        at,
        new Date(at),
        iso,
        iso.replace('Z', '+09:00'),
        iso.replace('T', ' ').replace('Z', '456-05'),
        iso.replace('Z', 'Z[Europe/Paris]'),
        iso.replace(/[-:]|\.\d+/g, ''),
        { toDate: () => new Date(at) },
      ),
    'wall-clock': () => pick(iso.slice(0, 16), iso.slice(0, 19).replace('T', ' ')),
    date: () => pick(iso.slice(0, 10), iso.slice(0, 10).replaceAll('-', '')),
    part: () => pick(iso.slice(0, 4), iso.slice(0, 7), `-${iso.slice(4, 10)}`),
    time: () => pick(iso.slice(11, 16), iso.slice(11, 23)),
  }[pick(...kinds)]();
}

/** An instant or a wall-clock time that needs the part looseValues. */
export function looseValue({ pick }, at) {
  const date = new Date(at);
  return pick(
    date.toUTCString(),
    date.toISOString().slice(0, 16).replaceAll('-', '/').replace('T', ' '),
    date.toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' }),
    `/Date(${at})/`,
    `${at}`,
    { seconds: Math.floor(at / 1000), nanos: 0 },
    { $date: date.toISOString() },
  );
}

// prettier-ignore
export const INTL_FORMATS = [undefined, 'short', 'long', 'full', { month: 'short', day: 'numeric' },
  { month: 'numeric', day: 'numeric' }, { weekday: 'long', hour: 'numeric', minute: '2-digit' },
  { timeStyle: 'short' }, { dateStyle: 'short', timeStyle: 'long' }];

// prettier-ignore
export const PATTERNS = ['%b %o', '%F %R %Z', '%a %-l:%M%P', 'iso8601', { text: 'soon' },
  { pattern: '%c', timeZone: 'UTC' }, (t) => `Q${Math.ceil(t.month / 3)} ${t.ordinal(t.day)}`];

export const OPTIONS = {
  relative: {
    preset: ['compact'],
    width: ['short', 'narrow'],
    numeric: ['always'],
    suffix: [false],
    precision: ['second'],
    rounding: ['down', 'nearest', 'up'],
    tense: ['past', 'future'],
    threshold: [{ days: 7 }, { hours: 30 }],
    capitalize: [true],
  },
  calendar: { preset: ['day', 'inbox'], dayOnly: [true], capitalize: [false] },
  range: {
    preset: ['event'],
    endExclusive: [true],
    separator: [' to '],
    endFallback: ['Present'],
    steps: [[{ within: 'day', endFormat: 'short' }], [{ within: { days: 3 }, separator: '/' }]],
  },
  duration: {
    preset: ['clock'],
    width: ['short', 'narrow', 'digital'],
    maxUnits: [1, 2, 3],
    rounding: ['down', 'nearest', 'up'],
    fractionDigits: [0, 1, 2],
    keepZeros: [true],
    units: [['hour', 'minute'], ['week', 'day'], ['second'], ['minute', 'second', 'millisecond']],
  },
};

export const TIMESTAMP_STEPS = [
  [
    { within: { seconds: 30 }, text: 'just now' },
    { within: 'day', time: 'short' },
  ],
  [
    { direction: 'future', date: '%F' },
    { within: 'month', capitalize: true },
  ],
  [{ within: { days: 2 } }, { within: 'year', format: 'long' }, { dateTime: '%b %-d, %R' }],
  [
    { within: 'decade', text: 'a mistake' },
    { within: { months: 1 }, date: 'full' },
  ],
];

export const DURATION_LAYOUTS = {
  format: [undefined, '%-Hh %Mm', '%T.%L'],
  steps: [
    [
      { within: { minutes: 1 }, text: 'moments' },
      { within: { hours: 5 }, maxUnits: 1 },
    ],
    [
      { within: 'day', text: 'a mistake' },
      { within: { months: 2 }, rounding: 'nearest' },
    ],
  ],
};
