import { describe, expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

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
