import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../support/arbitraries';
import { outcome } from '../../support/formatters';

const read = (value) => outcome((f) => f.dateTime(value, '%F %R'), { timeZone: 'UTC' });
const RANGE = { text: '', codes: ['ambiguous-value'], message: expect.stringContaining('a range') };

test.each(['2024年3月15日 下午2:00-4:00', '2024/03/15 午前9:00-10:00', 'May 5 10:00-11:00 2024'])(
  '%s is two times',
  (text) => expect(read(text)).toMatchObject(RANGE),
);

// One of each row of DATE, TIME and ARRANGEMENTS in layouts.ts, for March 15, 2024. The # is the time.
const DATES = [
  ...['2024/03/15', '2024-Mar-15', '2024-075', '2024-W11-5', '15 Mar 2024', 'Fri, March 15, 2024'],
  ...['15.03.2024', '2024. 3. 15.', '2024年3月15日', '2024년 3월 15일', 'R6.03.15'],
];
const LAYOUTS = [
  ...DATES.flatMap((date) => [`${date} #`, `${date} - #`, `${date} at #`]),
  ...['Mar 15 # 2024', 'Fri 15 Mar # 2024', '15/Mar/2024:#', '2024年3月15日#'],
];
const CLOCKS = [
  '9:05',
  '09:05',
  '9:05 am',
  '9:05AM',
  '午前9:05',
  '上午9:05',
  '오전 9:05',
  '9時05分',
];

test('in every layout, a dash and a time make a range, and a space and a real offset make an offset', () => {
  check(
    fc.property(
      fc.constantFrom(...LAYOUTS),
      fc.constantFrom(...CLOCKS),
      fc.constantFrom('-', ' - ', '–', ' – ', '—'),
      fc.integer({ min: 1, max: 23 }),
      fc.constantFrom(':00', ':15', ':30', ''),
      (layout, clock, dash, hour, minutes) => {
        const withEnd = (end) => read(layout.replace('#', clock + end));
        expect(withEnd('').text).toBe('2024-03-15 09:05');
        expect(withEnd(dash + hour + minutes)).toMatchObject(RANGE);

        const hours = `${hour}`.padStart(2, '0');
        const shown = `2024-03-15 ${9 + hour}:05`;
        for (const offset of [` -${hours}:00`, ` -${hours}00`, `-${hours}00`])
          expect(withEnd(offset)).toMatchObject(hour > 12 ? RANGE : { text: shown, codes: [] });
      },
    ),
    1500,
  );
});

test.each([
  ['2024-03-15T10.00.00', '10:00'],
  ['2024-03-15T10.30.15.1234567', '10:30'],
  ['2024-03-15T10.30.00Z', '10:30'],
  ['2024-03-15T10.30.00+02:00', '08:30'],
  ['2024-03-15T10.30.00-05:00', '15:30'],
])("%s, with the dots of .NET's Finnish, is %s", (text, time) => {
  expect(read(text)).toMatchObject({ text: `2024-03-15 ${time}`, codes: [] });
});

test.each([
  ['zoneId', 'Asia/Tokyo'],
  ['tzid', 'Asia/Tokyo'],
  ['TZID', 'JST'],
  ['timeZoneName', 'JST'],
  ['start_tz', 'JST'],
  ['STARTTZ', 'JST'],
  ['usertimezone', 'Tokyo Standard Time'],
  ['IANATimezone', 'UTC'],
  ['offsetMinutes', 540],
  ['offsetMinutes', 0],
  ['gmtoff', 32_400],
  ['isUtc', true],
  ['location', 'Asia/Tokyo'],
])('beside a time with no offset, %s: %j is reported', (key, zone) => {
  for (const name of ['dateTime', '$date']) {
    expect(read({ [name]: '2024-03-15T14:30:00', [key]: zone })).toMatchObject({
      text: '',
      codes: ['invalid-value'],
      message: expect.stringContaining(`a zone or an offset in "${key}"`),
    });
    expect(read({ [name]: '2024-03-15T14:30:00Z', [key]: zone }).text).toBe('2024-03-15 14:30');
  }
});

test.each(['zoneId', 'timeZone'])('beside a time of day, %s is reported too', (key) => {
  expect(outcome((f) => f.time({ dateTime: '14:30', [key]: 'Asia/Tokyo' }))).toMatchObject({
    text: '',
    message: expect.stringContaining(`a zone or an offset in "${key}"`),
  });
});

test.each([{ zoneId: null }, { isUtc: false }, { outcome: 'won' }, { ozone: 3 }, { path: 'a/b' }])(
  '%j names no zone',
  (more) => {
    expect(read({ dateTime: '2024-03-15T14:30:00', ...more }).text).toBe('2024-03-15 14:30');
  },
);
