// Text that holds a number must be read or refused, and never dropped.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../support/arbitraries';
import { outcome } from '../../support/formatters';

const read = (value) => outcome((f) => f.dateTime(value, '%F %R'), { timeZone: 'UTC' });

test.each([
  ['2013-11-03 14:22 UTC (+02:00)', '12:22'],
  ['2013-11-03 14:22 CST (UTC+8)', '06:22'],
  ['2013-11-03-14:22', '14:22'],
  ['2013-11-03-09:15', '09:15'],
  ['2013-11-03 [14:22]', '14:22'],
  ['[03/Nov/2013:14:22:18 +0100]', '13:22'],
  ['Sun Nov 03 2013 14:22:18 GMT+0300 (GMT+03:00)', '11:22'],
  ['Sun Nov 03 2013 14:22:18 GMT+0300 (RTZ 2 (зима))', '11:22'],
  ['2013-11-03T14:22[Etc/GMT-3][u-ca=iso8601]', '11:22'],
  ['2013-11-03 2:22 [PM]', '14:22'],
  ['Nov 3 2013 14:22 PST (Vancouver BC)', '22:22'],
  // XML's date with an offset, which does not change the day.
  ['2013-11-03-05:00', '00:00'],
  ['2013-11-03+05:45', '00:00'],
])('%s is at %s', (text, time) => {
  expect(read(text)).toMatchObject({ text: `2013-11-03 ${time}`, codes: [] });
});

test.each([
  '2013-11-03+14:22',
  '2013-11-03 14:22 +0100 (+02:00)',
  '2013-11-03T14:22Z[15:30]',
  '14:22[+09:00]',
  'Nov 3 2013 2:22 +0100 PM',
  'Nov 3 2013 2:22 PM AT',
  { dateTime: '2013-11-03T14:22', tz: 'Asia/Tokyo' },
  { dateTime: '2013-11-03T14:22', utcOffset: '+09:00' },
])('%j is refused', (text) => {
  expect(outcome((f) => f.time(text))).toMatchObject({ text: '', codes: [expect.any(String)] });
});

test.each([
  '13 Nov 2013 14:00 -15:00',
  '1890-03-15 14:00:00-15:00',
  '2013-11-13 14:00-15:00[Europe/Paris]',
  '2013-11-13 14:00-1500',
  '13/11/2013-14:00-15:00',
  '2013年11月3日14時00分-15:00',
])('%s is two times, since no zone is 15 hours behind UTC', (text) => {
  expect(read(text)).toMatchObject({ text: '', codes: ['ambiguous-value'] });
});

test.each([
  [{ dateTime: '2013-11-03T14:22Z', tz: 'Asia/Tokyo' }, '14:22'],
  [{ date: '2013-11-03', tz: 'UTC' }, '00:00'],
  [{ year: 2013, month: 11, day: 3, era: 'AD' }, '00:00'],
])('%j loses nothing without its last key, and is read', (value, time) => {
  expect(read(value)).toMatchObject({ text: `2013-11-03 ${time}`, codes: [] });
});

test('before 1845, Manila was nearly 16 hours behind UTC', () => {
  expect(read('Jan 1 1800 00:00:00 GMT-1556')).toMatchObject({
    text: '1800-01-01 15:56',
    codes: [],
  });
});

test('if two texts differ in a number, they are not read as the same time', () => {
  const starts = fc.constantFrom(
    ...['2013-11-03', 'Nov 3, 2013', '3.11.13', '2013-11-03 14:22', '2013-11-03T14:22:18Z'],
    ...['2013-11-03 14:22 UTC', '2013-11-03 14:22 CST', 'Sun, 03 Nov 2013 14:22:18 +0100'],
    '2013-11-03T14:22+01:00[Europe/Paris]',
  );
  const before = fc.constantFrom('', ' ', '-', '+', ', ', ' - ', ' at ', '/');
  const brackets = fc.constantFrom(['', ''], ['(', ')'], ['[', ']'], ['"', '"'], ['<', '>']);
  const numbers = fc.constantFrom(
    '0#:22',
    'T0#22',
    '+0#:22',
    'UTC+#:22',
    '#pm',
    'row #',
    'x#',
    '#',
  );
  let readCount = 0;
  check(
    fc.property(starts, before, brackets, numbers, (start, gap, [open, close], number) => {
      const [one, other] = ['4', '7'].map((digit) =>
        read(start + gap + open + number.replace('#', digit) + close),
      );
      if (one.text) expect(other.text).not.toBe(one.text);
      readCount += +!!one.text;
    }),
    4000,
  );
  expect(readCount).toBeGreaterThan(200);
});

test.each([
  '-0001-11-30 00:00:00',
  '-0001-11-30',
  '-000001-11-30T00:00:00.000000Z',
  '-0001-11-30T00:00:00+00:53',
  'November 30, -0001',
  { date: '-0001-11-30 00:00:00.000000', timezone_type: 3, timezone: 'UTC' },
])("%j is MySQL's zero date", (value) => {
  expect(read(value)).toMatchObject({
    text: '',
    codes: ['invalid-value'],
    message: expect.stringContaining('zero date'),
  });
});

test('the same day is a date if it says BC', () => {
  expect(read('30 Nov 0002 BC').text).toBe('-0001-11-30 00:00');
});

test.each([
  ['10-01', 'has no year'],
  ['"2013-11-03"', 'has quotes around it'],
  ["'2013-11-03T14:22Z'", 'has quotes around it'],
])('the refusal of %s names its cause', (text, cause) => {
  expect(read(text)).toMatchObject({
    codes: ['invalid-value'],
    message: expect.stringContaining(cause),
  });
});

test.each([
  ['6M', '', ['ambiguous-value']],
  ['-1.5 M', '', ['ambiguous-value']],
  ['6M 30s', '', ['ambiguous-value']],
  ['6m', '6 minutes', []],
  ['6 MIN', '6 minutes', []],
  ['1H30M', '1 hour, 30 minutes', []],
  ['6M30S', '6 minutes, 30 seconds', []],
  ['P6M', '6 months', []],
])('the duration %s is "%s"', (value, text, codes) => {
  expect(outcome((f) => f.duration(value))).toMatchObject({ text, codes });
});
