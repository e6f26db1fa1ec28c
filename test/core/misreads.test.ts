// Values that could be taken for another date, and ordinary ones from other countries and APIs.
import { strptime } from 'react-dateline/core';
import { describe, expect, test } from 'vitest';
import { outcome, strict } from '../support/formatters';

const inUtc = (value, options?) => strict({ timeZone: 'UTC' }).dateTime(value, '%F %T', options);
const read = (value, settings?) =>
  outcome((f) => f.dateTime(value, '%F %T'), { timeZone: 'UTC', ...settings });

describe('an abbreviation', () => {
  test.each([
    ['Fri Mar 15 22:30:45 CST 2024', 'Asia/Shanghai', '2024-03-15 14:30:45'],
    ['2024-01-15 22:30:45 CST', 'America/Havana', '2024-01-16 03:30:45'],
    ['2024-03-15 22:30:45 pst', 'Asia/Manila', '2024-03-15 14:30:45'],
    ['2024-03-15 15:30:45 CET', 'Europe/Paris', '2024-03-15 14:30:45'],
    ['2024-03-15 23:30:45 JST', 'Asia/Tokyo', '2024-03-15 14:30:45'],
    ['2024-03-15 20:00:45 IST', 'Asia/Kolkata', '2024-03-15 14:30:45'],
    ['2024-03-15 16:30:45 IST', 'Asia/Jerusalem', '2024-03-15 14:30:45'],
    ['2024-07-15 15:30:45 IST', 'Europe/Dublin', '2024-07-15 14:30:45'],
    ['2024-10-27 02:30 CEST', 'Europe/Berlin', '2024-10-27 00:30:00'],
    ['2024-10-27 02:30 CET', 'Europe/Berlin', '2024-10-27 01:30:00'],
    ['Fri Mar 15 22:30:45 CST 2024', 'Europe/Berlin', '2024-03-16 04:30:45'],
    ['Fri Mar 15 22:30:45 CST 2024', 'auto', '2024-03-16 04:30:45'],
    ['Fri Mar 15 22:30:45 CST 2024', undefined, '2024-03-16 04:30:45'],
  ])('%s from %s is %s in UTC', (text, inputTimeZone, shown) => {
    expect(inUtc(text, { inputTimeZone })).toBe(shown);
  });

  test('that the input zone does not have at that time is still refused', () => {
    expect(read('2024-07-15 15:30 CET', { inputTimeZone: 'Europe/Paris' })).toMatchObject({
      text: '',
      codes: ['ambiguous-value'],
      message: expect.stringContaining('inputTimeZone'),
    });
  });
});

describe('a minus after a time', () => {
  test.each([
    'March 15, 2024 9:00-10:00',
    'March 15, 2024 9:00 - 10:00',
    'March 15, 2024 9am-10',
    'March 15, 2024 9:00 AM-10:30 AM',
    'March 15, 2024 9:00–10:00 EST',
    '2024年3月15日9:00–10:00',
    '2024-03-15T09:00–10:00',
    '2024-03-15 14:30:00-15:30',
    '2024-03-15 14:30 -15:30',
    '15.03.2024 22:00-02:00',
    '2024/03/15 09:00:00-10:00:00',
    '2024-03-15 9:00-10:00',
    '2024-03-15 09:00–10:00',
    '2024-03-15 14:30-15:30',
    '2024-03-15T14:30-15:00',
    '2024-03-15 09:00-10:30',
    '2024-03-15 14:30:00-15:30:00',
  ])('%s may be a range', (text) => {
    expect(read(text)).toMatchObject({
      text: '',
      codes: ['ambiguous-value'],
      message: expect.stringContaining('could be a range'),
    });
  });

  test.each([
    ['2024-03-15T09:00-10:00', '19:00:00'],
    ['2024-03-15 09:00-10:00', '19:00:00'],
    ['2024-03-15 09:00-03:30', '12:30:00'],
    ['2024-03-15T09:00-05', '14:00:00'],
    ['2024-W11-5T09:00-10:00', '19:00:00'],
    ['2024-03-15 00:00:00-15:56:08', '15:56:08'],
    ['March 15, 2024 9:00 -10:00', '19:00:00'],
    ['March 15, 2024 9:00:00-10:00', '19:00:00'],
    ['March 15, 2024 9:00-1000', '19:00:00'],
  ])('%s has an offset', (text, time) => {
    expect(inUtc(text)).toBe(`2024-03-15 ${time}`);
  });
});

describe('a number', () => {
  test.each([
    [20240315, '1970', 'a date in digits'],
    [202403151430, '1976', 'a date in digits'],
    [20240315143045, '2611', 'a date in digits'],
    [20240315000000, '2611', 'a date in digits'],
    [42912, '1970', "a spreadsheet's day"],
    [42912.5, '1970', "a spreadsheet's day"],
    [638461098450000000, '', '.NET ticks'],
    [638461098450000000n, '', '.NET ticks'],
    ['638461098450000000', '', '.NET ticks'],
  ])('%s is reported', (value, text, meaning) => {
    expect(outcome((f) => f.date(value, '%Y'), { timeZone: 'UTC' })).toMatchObject({
      text,
      codes: ['suspicious-epoch'],
      message: expect.stringContaining(`probably ${meaning}.`),
    });
  });

  test.each([0, 1, 1000, 1500, 30_000, 45_000, 60_000, 86_400_000, -1000, 199_411_200_000])(
    '%d is not',
    (value) => expect(read(value).codes).toEqual([]),
  );

  test('nor is any, in a unit that the app has named and that fits', () => {
    expect(read(20240315, { epochUnit: 'milliseconds' }).codes).toEqual([]);
    expect(inUtc(638461098450000000n, { epochUnit: 'nanoseconds' })).toMatch(/^1990-/);
  });

  test.each([
    [42912, /Give (.+), and/, 'day', '2017-06-26 00:00:00'],
    [638461098450000000, /Give (.+)\.$/, 'ticks', '2024-03-15 14:30:45'],
  ])('the advice for %d gives its date', (value, advice, name, shown) => {
    const formula = advice.exec(read(value).message)[1];
    expect(inUtc(Math.round(new Function(name, `return ${formula}`)(value)))).toBe(shown);
  });
});

test.each([
  ['٢٣/٦/٢٠١٧', '2017-06-23 00:00:00'],
  ['٢٣\u200f/٦\u200f/٢٠١٧، ١٤:٣٠', '2017-06-23 14:30:00'],
  ['۲۰۱۷-۰۶-۲۳T۱۴:۳۰:۴۵Z', '2017-06-23 14:30:45'],
  ['२३ June २०१७', '2017-06-23 00:00:00'],
  ['২০১৭/০৬/২৩', '2017-06-23 00:00:00'],
  ['𝟐𝟎𝟏𝟕-𝟘𝟞-𝟚𝟛', '2017-06-23 00:00:00'],
  ['2024–03–15', '2024-03-15 00:00:00'],
  ['15–Mar–2024 – 14:30', '2024-03-15 14:30:00'],
  ['2024–03–15T14:30:45–05:00', '2024-03-15 19:30:45'],
  ['15.3.2024 14.30.45', '2024-03-15 14:30:45'],
  ['15.3.2024 14.30', '2024-03-15 14:30:00'],
  ['2024-03-15-14.30.45.123456', '2024-03-15 14:30:45'],
  ['2024-03-15 at 2.30.45 PM', '2024-03-15 14:30:45'],
  ['2024:03:15 14:30:45', '2024-03-15 14:30:45'],
  ['2024:03:15 14:30:45+09:00', '2024-03-15 05:30:45'],
  [
    { dateTime: '2024-03-15T14:30:00-07:00', timeZone: 'America/Los_Angeles' },
    '2024-03-15 21:30:00',
  ],
  [{ dateTime: '2024-03-15T14:30:00.0000000', timeZone: 'Europe/Berlin' }, '2024-03-15 13:30:00'],
  [{ dateTime: '2024-03-15T14:30:00Z', timeZone: 'Pacific Standard Time' }, '2024-03-15 14:30:00'],
])('%o is %s', (value, shown) => {
  expect(inUtc(value)).toBe(shown);
});

test.each([{ year: 2024, month: 3, day: 15 }, { date: '2024-03-15' }])(
  '%o is that day in every zone',
  (value) => {
    for (const timeZone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago'])
      expect(strict({ timeZone, inputTimeZone: 'UTC' }).date(value)).toBe('Mar 15, 2024');
  },
);

test.each([
  ['۱۴۰۳/۰۱/۱۵', 'ambiguous-value'],
  ['๑๕/๓/๒๕๖๗', 'ambiguous-value'],
  ['14.30', 'invalid-value'],
  ['2024-03-15T14.50', 'invalid-value'],
  ['0000:00:00 00:00:00', 'invalid-value'],
  [{ year: 2024, month: 0, day: 15 }, 'invalid-value'],
  [{ year: 1403, month: 1, day: 15, calendar: 'persian' }, 'invalid-value'],
  [{ date: '2024-03-15', time: '14:30' }, 'invalid-value'],
  [{ dateTime: '2024-03-15T14:30', timezone: 'Asia/Tokyo' }, 'invalid-value'],
  [{ year: 0, month: 3, day: 15 }, 'invalid-value'],
  [{ year: 2024, month: 3, day: 15, hour: 14 }, 'invalid-value'],
  [{ dateTime: '2024-03-15T14:30:00', timeZone: 'Pacific Standard Time' }, 'invalid-time-zone'],
])('%o is %s', (value, code) => {
  expect(read(value)).toMatchObject({ text: '', codes: [code] });
});

test('strptime reads the digits of every numbering system that has ten', () => {
  const systems = Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec');
  for (const numberingSystem of systems) {
    const { format } = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false });
    const text = `${format(26)}/${format(10)}/${format(1987)} ${format(3)}:${format(45)}`;
    expect(strptime(text, '%d/%m/%Y %H:%M')).toBe('1987-10-26T03:45:00');
  }
});

test('strptime does not take a Persian year for a Gregorian one', () => {
  expect(() => strptime('۱۴۰۳/۰۱/۱۵', '%Y/%m/%d')).toThrow('another calendar');
});
