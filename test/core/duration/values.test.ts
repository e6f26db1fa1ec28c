import dayjs from 'dayjs';
import plugin from 'dayjs/plugin/duration';
import moment from 'moment';
import { expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

dayjs.extend(plugin);
const { duration } = strict();

test.each([
  ['Moment', moment.duration(90, 'minutes'), '1h 30m'],
  ['Moment', moment.duration(-45, 'days'), '-45d'],
  ['Moment', moment.duration({ years: 1, months: 2, hours: 3 }), '1y 2mo 3h'],
  ['Day.js', dayjs.duration(5_400_000), '1h 30m'],
  ['Day.js', dayjs.duration(45, 'days'), '45d'],
  ['Day.js', dayjs.duration({ months: 2, days: 3 }), '2mo 3d'],
  ['a bigint', 5_400_000n, '1h 30m'],
  ['protobuf', { seconds: '5400', nanos: 0 }, '1h 30m'],
  ['protobuf', { $typeName: 'google.protobuf.Duration', seconds: -1n, nanos: -5e8 }, '-1s 500ms'],
  ['protobuf', { nanos: 25e7 }, '250ms'],
  ['protobuf', '1.5s', '1.5s'],
  ['Go', '1h30m0s', '1h 30m'],
  ['Go', '-1h30m0s', '-1h 30m'],
  ['Go', '500ms', '500ms'],
  ['Go', '1.5µs', '0.0015ms'],
  ['Go', '0s', '0s'],
  ['a person', '1h 30m', '1h 30m'],
  ['a person', '1 hour, 30 minutes', '1h 30m'],
  ['a person', ' 1HOUR  and 30 Mins. ', '1h 30m'],
  ['a person', '1 week', '1w'],
  ['PostgreSQL', '@ 1 hour 30 mins', '1h 30m'],
  ['PostgreSQL', '@ 1 year 2 mons 3.5 secs ago', '-1y 2mo 3.5s'],
  ['PostgreSQL', '-1 days +02:30:00', '-21h 30m'],
  ['JDBC', '0 years 0 mons 0 days 0 hours 14 mins 0.0 secs', '14m'],
  ['JDBC', '0 years 0 mons 0 days -1 hours -30 mins 0.0 secs', '-1h 30m'],
  ['SQL', '-1 2:30:00', '-1d 2h 30m'],
  ['Oracle', '-01 02:30:00.000000', '-1d 2h 30m'],
  ['Oracle', '-10 02:30:00.000000', '-10d 2h 30m'],
  ['Oracle', '-00 01:30:00', '-1h 30m'],
  ['Oracle', '+00 01:30:00.000000', '1h 30m'],
  ['Django', '-1 22:30:00', '-1h 30m'],
  ['Django', '-1 23:59:59.500000', '-500ms'],
])('%s: %o is %s', (_, value, text) => {
  expect(duration(value, { width: 'narrow' })).toBe(text);
});

test.each([
  '6m 8d',
  '1y 2m',
  '1h 1h',
  '1,500 ms',
  '1 fortnight',
  '1h 30',
  '1 hour 02:30:00',
  '0 years 0 mons -1 days 2 hours',
  moment.duration(NaN),
  { seconds: 'soon' },
  { seconds: '5', minutes: 1 },
])('%o is refused', (value) => {
  expect(outcome((f) => f.duration(value))).toMatchObject({ text: '', codes: ['invalid-value'] });
});

test('3:25 is refused with its two readings', () => {
  expect(outcome((f) => f.duration('3:25')).message).toBe(
    '"3:25" could be minutes and seconds, or hours and minutes. Give "0:03:25" or "3:25:00".',
  );
});

test('so is 90:05, and both readings are read', () => {
  const readings = outcome((f) => f.duration('90:05')).message.match(/\d+:\d+:\d+/g);
  expect(readings.map((text) => duration(text, { width: 'narrow' }))).toEqual([
    '1h 30m 5s',
    '90h 5m',
  ]);
});

test('narrow months do not look like minutes', () => {
  const { countdown } = strict({ now: '2026-06-17T12:00Z' });
  expect(countdown('2026-12-25', { width: 'narrow' })).toBe('6mo 8d');
  for (const locale of ['nl', 'ja', 'cs', 'de', 'fr', 'es', 'sv', 'pl']) {
    const letters = (value) => duration(value, { locale, width: 'narrow' }).replace(/[\s.]/g, '');
    expect(letters({ months: 6 })).not.toBe(letters({ minutes: 6 }));
  }
});

test.each([
  ['ar', 'ساعتان'],
  ['he', 'שעתיים'],
])('in %s, minus two hours has a sign', (locale, word) => {
  expect(duration({ hours: 2 }, { locale })).toBe(word);
  expect(duration({ hours: -2 }, { locale }).replace(/\p{Cf}/gu, '')).toBe(`-${word}`);
});
