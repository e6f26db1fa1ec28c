import { describe, expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const inUtc = (value, options?) => strict({ timeZone: 'UTC' }).dateTime(value, '%F %T', options);

const read = (value, settings?) =>
  outcome((f) => f.dateTime(value, '%F %T'), { timeZone: 'UTC', ...settings });

const utc = strict({ timeZone: 'UTC' });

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

describe('epochs', () => {
  test.each([
    [1773849600123456, undefined, 'microseconds'],
    [1773849600123456789n, undefined, 'nanoseconds'],
    [1773849600123, 'seconds', 'milliseconds'],
    [1773849600123, 'microseconds', 'milliseconds'],
    [1773849600, 'nanoseconds', 'seconds'],
  ])('%s in %s is reported as probably %s', (value, epochUnit, likely) => {
    const result = outcome((f) => f.date(value), { epochUnit });
    expect(result.codes).toEqual(['suspicious-epoch']);
    expect(result.message).toContain(`Set epochUnit to "${likely}"`);
  });

  test.each([
    [1773849600123456, 'microseconds', '123456000'],
    ['1773849600123456', 'microseconds', '123456000'],
    ['1773849600123456789', 'nanoseconds', '123456789'],
    [1773849600123456789n, 'nanoseconds', '123456789'],
  ])('%s is read in %s', (value, epochUnit, fraction) => {
    expect(utc.dateTime(value, '%F %T.%N', { epochUnit })).toBe(`2026-03-18 16:00:00.${fraction}`);
  });

  test('the last day of 9999, a common "never", is no mistake', () => {
    expect([
      utc.date(253402300799000),
      utc.date(253402300799, 'default', { epochUnit: 'seconds' }),
    ]).toEqual(['Dec 31, 9999', 'Dec 31, 9999']);
  });

  test('twelve digits that are also a date and time need a unit', () => {
    expect(outcome((f) => f.date('200102030405'))).toMatchObject({
      text: '',
      codes: ['ambiguous-value'],
    });
    expect(utc.date('200102030405', '%Y', { epochUnit: 'milliseconds' })).toBe('1976');
    expect(utc.date('981173106000', '%Y')).toBe('2001');
  });
});
