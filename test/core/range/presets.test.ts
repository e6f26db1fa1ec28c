import fc from 'fast-check';
import { dateFns } from 'react-dateline/date-fns';
import { describe, expect, test } from 'vitest';
import { check, instantsBetween } from '../../support/arbitraries';
import { outcome, strict } from '../../support/formatters';

const formats = {
  date: { both: '%-d.%-m.' },
  dateTime: { both: '%-d.%-m. %R', stamp: '%F %R' },
  range: {
    sprint: {
      format: '%b %d, %Y',
      separator: ' - ',
      steps: [
        { within: 'day' },
        { within: 'month', startFormat: '%b %d', endFormat: '%d, %Y' },
        { within: 'year', startFormat: '%b %d' },
      ],
    },
    hours: {
      steps: [
        { within: { hours: 12 }, format: '%R' },
        { within: { days: 3 }, format: '%a' },
      ],
    },
  },
};
const settings = JSON.parse(JSON.stringify({ timeZone: 'UTC', formats }));
const { range } = strict(settings);
const [DAY_AND_HOUR, SHORT_TIME] = [
  { month: 'short', day: 'numeric', hour: 'numeric' },
  { timeStyle: 'short' },
];
const chicago = { timeZone: 'America/Chicago' };

describe('every range', () => {
  test.each([
    ['2027-03-12', '2027-03-14', DAY_AND_HOUR, {}, 'Mar 12 – 14'],
    ['2027-03-12', '2027-03-14', '%-l:%M %p', {}, 'Mar 12 – 14, 2027'],
    ['2027-03-12', '2027-03-14', SHORT_TIME, {}, 'Mar 12 – 14, 2027'],
    ['2027-03-12', '2027-03-14', 'stamp', {}, 'Mar 12 – 14, 2027'],
    ['2027-03-12', '2027-03-14', dateFns('Pp'), {}, 'Mar 12 – 14, 2027'],
    ['2027-03-12', '2027-03-14', (t) => `${t.day} at ${t.hour}`, {}, 'Mar 12 – 14, 2027'],
    ['2027-03-12', '2027-03-14T09:00Z', 'both', {}, '12.3. – 14.3. 09:00'],
    ['2027-03-12', '2027-03-14T09:00Z', 'stamp', {}, 'Mar 12, 2027 – 2027-03-14 09:00'],
    ['2027-03-12', null, '%R', { endFallback: 'on' }, 'Mar 12, 2027 – on'],
    ['2025-06-10T14:00Z', '2025-06-12', undefined, {}, 'Jun 10, 2025, 2:00 PM – Jun 12, 2025'],
    ['2025-06-10T14:00Z', '2025-06-10', undefined, {}, 'Jun 10, 2025, 2:00 PM – Jun 10, 2025'],
    ['2025-06-10T14:00Z', '2025-06-10', { dateStyle: 'medium' }, {}, 'Jun 10, 2025'],
  ])('shows no time that it was not given: %s to %s in %j', (start, end, format, options, text) => {
    expect(range(start, end, format, options)).toBe(text);
  });

  const flight = [
    '2026-06-17T17:00+09:00[Asia/Tokyo]',
    '2026-06-17T10:00-07:00[America/Los_Angeles]',
  ];
  test.each([
    ['2026-11-01T06:30Z', '2026-11-01T07:00Z', SHORT_TIME, chicago, '1:30 AM CDT – 1:00 AM CST'],
    ['2026-11-01T06:30Z', '2026-11-01T07:30:20Z', SHORT_TIME, chicago, '1:30 AM CDT – 1:30 AM CST'],
    ['2026-11-01T06:30Z', '2026-11-01T07:30Z', '%R', chicago, '01:30 – 01:30'],
    ['2026-11-01T05:30Z', '2026-11-01T09:00Z', SHORT_TIME, chicago, '12:30 – 3:00 AM'],
    [...flight, SHORT_TIME, { timeZone: 'input' }, '5:00 PM GMT+9 – 10:00 AM PDT'],
    [
      ...flight,
      undefined,
      { timeZone: 'input' },
      'Jun 17, 2026, 5:00 PM GMT+9 – Jun 17, 2026, 10:00 AM PDT',
    ],
    [...flight, { dateStyle: 'medium' }, { timeZone: 'input' }, 'Jun 17, 2026'],
    [
      '2026-06-18T01:00+09:00',
      flight[1],
      { day: 'numeric' },
      { timeZone: 'input' },
      '18 GMT+9 – 17 PDT',
    ],
    [
      '2026-06-17T09:00Z',
      '2026-06-17T10:00+00:00',
      SHORT_TIME,
      { timeZone: 'input' },
      '9:00 AM – 10:00 AM',
    ],
  ])('never reads backwards: %s to %s in %j', (start, end, format, options, text) => {
    expect(range(start, end, format, options)).toBe(text);
  });

  test.each([
    ['2026-06-17T09:00Z', '2026-06-18T09:00Z', '%R', {}, '09:00 – 09:00'],
    ['2026-06-17T09:00Z', '2026-06-17T21:00Z', '%-l:%M', {}, '9:00 – 9:00'],
    ['2026-06-17T09:00:05Z', '2026-06-17T09:00:10Z', '%R', {}, '09:00'],
    ['09:00', '24:00', undefined, { hour12: false }, '09:00 – 24:00'],
    ['09:00', '24:00', undefined, { locale: 'de' }, '09:00 – 24:00'],
    ['00:00', '24:00', '%R', {}, '00:00 – 24:00'],
    ['09:00', '24:00', '%-l%P', {}, '9am – 12am'],
    ['09:00', '00:00', '%R', {}, '09:00 – 00:00'],
    ['14:00', '2 pm', undefined, {}, '2:00 PM'],
  ])('is one time only if it is one: %s to %s in %j', (start, end, format, options, text) => {
    expect(range(start, end, format, options)).toBe(text);
  });

  test('still reports a name that no table has, and an end on the day before', () => {
    expect(outcome((f) => f.range('2027-03-12', '2027-03-14', 'stmp')).codes).toEqual([
      'unknown-format',
    ]);
    expect(outcome((f) => f.range('2025-06-10T14:00Z', '2025-06-09')).codes).toEqual([
      'invalid-value',
    ]);
  });
});

const exclusive = { endExclusive: true };
test.each([
  ['2026-11-03', '2026-11-03', { preset: 'sprint' }, 'Nov 03, 2026'],
  ['2026-11-03', '2026-11-07', { preset: 'sprint' }, 'Nov 03 - 07, 2026'],
  ['2026-11-03', '2026-12-07', { preset: 'sprint' }, 'Nov 03 - Dec 07, 2026'],
  ['2026-11-03', '2027-11-07', { preset: 'sprint' }, 'Nov 03, 2026 - Nov 07, 2027'],
  ['2026-11-03', '2026-12-01', { preset: 'sprint', ...exclusive }, 'Nov 03 - 30, 2026'],
  [
    '2026-11-03T09:00Z',
    '2026-12-01T00:00Z',
    { preset: 'sprint', ...exclusive },
    'Nov 03 - 30, 2026',
  ],
  ['2026-11-03T09:00Z', '2026-11-03T20:59Z', { preset: 'hours' }, '09:00 – 20:59'],
  ['2026-11-03T09:00Z', '2026-11-03T21:00Z', { preset: 'hours' }, 'Tue'],
  ['2026-11-03', '2026-11-04', { preset: 'hours' }, 'Tue – Wed'],
  ['2026-11-03', '2026-11-05', { preset: 'hours' }, 'Nov 3 – 5, 2026'],
  ['2026-11-03', '2026-11-07', { separator: ' to ' }, 'Nov 3, 2026 to Nov 7, 2026'],
  ['2025-06-10', '2025-06-11', exclusive, 'Jun 10, 2025'],
  ['2025-06-10', '2025-06-10', exclusive, 'Jun 10, 2025'],
  ['2025-06', '2025-09', exclusive, 'Jun – Aug 2025'],
  [
    '2025-06-10T22:00Z',
    '2025-06-11T00:00Z',
    { preset: 'event', ...exclusive },
    'Jun 10, 2025, 10:00 PM – 12:00 AM',
  ],
  ['2025-06-10', null, { endOptional: true }, 'Jun 10, 2025'],
  [
    '2025-06-10',
    null,
    { endOptional: true, endFallback: 'now', separator: ' to ' },
    'Jun 10, 2025 to now',
  ],
])('%s to %s with %j is %s', (start, end, options, text) => {
  expect(range(start, end, undefined, options)).toBe(text);
});

test.each([
  { separator: 1 },
  { endExclusive: 'yes' },
  { steps: [{ text: 'soon' }] },
  { steps: [{ within: 'decade' }] },
])('%j is reported and left out', (options) => {
  expect(outcome((f) => f.range('2026-11-03', '2026-11-07', undefined, options))).toMatchObject({
    text: 'Nov 3 – 7, 2026',
    codes: ['invalid-format'],
  });
});

test.each([
  ['2025-06-10', '2025-06-10T05:00Z'],
  ['2025-06-10 00:00', '2025-06-10T05:00Z'],
  ['2025-06-10T05:00Z', '2025-06-10 00:00'],
])('the empty range from %s to %s is its start', (start, end) => {
  const options = { endExclusive: true, timeZone: 'America/Chicago' };
  expect(range(start, end, '%F', options)).toBe('2025-06-10');
  expect(range(start, end, undefined, { ...options, preset: 'sprint' })).toBe('Jun 10, 2025');
});

describe('the preset "event"', () => {
  const night = ['2026-10-16T22:00Z', '2026-10-17T01:00Z'];
  const EVENTS = [
    ['2026-10-16T14:00Z', '2026-10-16T16:30Z'],
    night,
    ['2026-10-16T09:00Z', '2026-10-18T17:00Z'],
    ['2026-10-16', '2026-10-18'],
    ['2026-10-16T14:00Z', null],
  ];

  test.each([
    [undefined, 'Oct 16, 2026, 10:00 PM – 1:00 AM'],
    [SHORT_TIME, '10:00 PM – 1:00 AM'],
    [{ weekday: 'short', hour: 'numeric', timeZone: '+01:00' }, 'Fri 11 PM – 2 AM'],
    ['%R', '22:00 – 01:00'],
    ['%b %-d, %-l:%M %p', 'Oct 16, 10:00 PM – 1:00 AM'],
    ['stamp', '2026-10-16 22:00 – 01:00'],
    ['%d.%m., %R Uhr', '16.10., 22:00 Uhr – 01:00 Uhr'],
    ['%R on %F', '22:00 on 2026-10-16 – 01:00'],
    ['%Hh, %F, %Mm', '22h, 2026-10-16, 00m – 1:00 AM'],
    [{ dateStyle: 'medium' }, 'Oct 16 – 17, 2026'],
  ])('shows a night in %j as %s', (format, text) => {
    expect(range(...night, format, { preset: 'event' }).replace('Fri,', 'Fri')).toBe(text);
  });

  test("gives way to the app's own endFormat", () => {
    expect(range(...night, 'stamp', { preset: 'event', endFormat: '%a %Hh' })).toBe(
      '2026-10-16 22:00 – Sat 01h',
    );
  });

  test('shows the date of an end that is 24 hours later', () => {
    expect(range(night[0], '2026-10-17T22:00Z', undefined, { preset: 'event' })).toBe(
      'Oct 16, 2026, 10:00 PM – Oct 17, 2026, 10:00 PM',
    );
  });

  test.each(
    ['en-US', 'de', 'ja', 'ar'].flatMap((locale) => [
      [locale, true],
      [locale, false],
    ]),
  )('prints a list in %s, with hour12 %s, from settings that were JSON', (locale, hour12) => {
    const stored = JSON.stringify({
      locale,
      hour12,
      timeZone: 'UTC',
      formats: { range: { default: 'event' } },
    });
    const formatter = strict(JSON.parse(stored));
    const hourCycle = !hour12 ? 'h23' : locale === 'ja' ? 'h11' : 'h12';
    const intl = (options) =>
      new Intl.DateTimeFormat(locale, { ...options, hourCycle, timeZone: 'UTC' });
    const shared = (options, [start, end]) =>
      intl(options).formatRange(new Date(start), new Date(end));
    const both = { dateStyle: 'medium', ...SHORT_TIME };
    const wanted = [
      shared(both, EVENTS[0]),
      [formatter.dateTime(night[0]), formatter.time(night[1])].join(locale === 'ja' ? '～' : ' – '),
      shared(both, EVENTS[2]),
      shared({ dateStyle: 'medium' }, EVENTS[3]),
      formatter.dateTime(EVENTS[4][0]),
    ];
    expect(EVENTS.map((ends) => formatter.range(...ends))).toEqual(
      wanted.map((text) => text.replace(/[\u2009\u202f]/g, ' ')),
    );
  });
});

test('whatever the format, zone and preset, no time is made up and no two days become one time', () => {
  const some = (...values) => fc.constantFrom(undefined, ...values);
  const anyFormat = some(
    'full',
    'iso8601',
    'stamp',
    'both',
    '%R',
    '%c',
    SHORT_TIME,
    { ...DAY_AND_HOUR, minute: 'numeric' },
    dateFns('p'),
    (t) => `${t.hour}:${t.minute}`,
  );
  const anyOptions = fc.record({
    timeZone: some('America/Sao_Paulo', 'Pacific/Kiritimati', '+05:45', 'input'),
    preset: some('event', 'sprint', 'hours'),
    separator: some(' to '),
    endExclusive: some(true),
    hour12: some(false),
  });
  const timesIn = (text) =>
    text.replace(/[+-]\d+:\d\d\b/g, '').match(/\d+:\d+(:\d+)?/g)?.length ?? 0;
  const ends = fc.tuple(
    instantsBetween(2015, 2027),
    fc.constantFrom(1, 2, 7, 28, 365),
    fc.boolean(),
    fc.boolean(),
  );
  check(
    fc.property(anyFormat, anyOptions, ends, (format, options, [at, days, ...areDates]) => {
      const length = (days + (areDates[0] === areDates[1] ? 0 : 2)) * 86_400_000;
      const [start, end] = [at, at + length].map((each, index) =>
        new Date(each).toISOString().slice(0, areDates[index] ? 10 : 24),
      );
      const text = range(start, end, format, options);
      expect(text).not.toBe('');
      const times = timesIn(text);
      const given = areDates.filter((isDate) => !isDate).length;
      expect(times).toBeLessThanOrEqual(given);
      // A sprint's steps leave out the start's time on purpose.
      if (given === 2 && options.preset !== 'sprint') expect(times).not.toBe(1);
      // Every format here has a time, so only a step with a format of its own can leave both out.
      if (given === 2 && !['sprint', 'hours'].includes(options.preset)) expect(times).toBe(2);
    }),
    2000,
  );
});
