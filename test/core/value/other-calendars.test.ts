import { strptime } from 'react-dateline/core';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { outcome } from '../../support/formatters';

const read = (value, locale) => outcome((f) => f.date(value, '%F'), { locale, timeZone: 'UTC' });

test.each([
  ['15/03/2567', 'th'],
  ['15 March 2567', 'th-TH'],
  ['2567-03-15T10:00:00', 'th'],
  ['2567-03-15T10:00:00+07:00', 'th-u-ca-gregory'],
  ['2567-03-15', 'th'],
  ['2450-06-01', 'th'],
  ['2650-06-01', 'th'],
  [{ dateTime: '2567-03-15T10:00:00' }, 'th'],
  [{ year: 2567, month: 3, day: 15 }, 'th'],
  // These days exist in their own calendar, but not in the Gregorian year of the same number.
  ['29/02/2567', 'th'],
  ['Fri Mar 15 10:00:00 GMT+07:00 2567', 'th'],
  ['1403/06/31', 'fa'],
  [{ year: 1403, month: 2, day: 31 }, 'fa'],
  ['1403/01/15', 'fa'],
  ['1402-12-25T10:00:00', 'fa-AF'],
  ['1402-12-25 10:00 UTC', 'fa'],
  ['1300/06/01', 'fa'],
  ['1500/06/01', 'fa'],
])('%j in %s is of another calendar', (value, locale) => {
  expect(read(value, locale)).toMatchObject({ text: '', codes: ['ambiguous-value'] });
});

test.each([
  ['1453-05-29', 'fa', '1453-05-29'],
  ['1453', 'fa', '1453-01-01'],
  ['29 May 1453', 'fa', '1453-05-29'],
  ['1299/06/01', 'fa', '1299-06-01'],
  ['1501/06/01', 'fa', '1501-06-01'],
  ['2567/03/15', 'fa', '2567-03-15'],
  ['2449-06-01', 'th', '2449-06-01'],
  ['2651-06-01', 'th', '2651-06-01'],
  ['1403/01/15', 'th', '1403-01-15'],
  ['15/03/2567', 'en', '2567-03-15'],
  [{ year: 2567, month: 3, day: 15 }, 'en', '2567-03-15'],
  [new Date('2567-03-15'), 'th', '2567-03-15'],
  [`/Date(${Date.parse('2567-03-15')})/`, 'th', '2567-03-15'],
  [Temporal.PlainDateTime.from('1402-12-25T10:00'), 'fa', '1402-12-25'],
])('%j in %s is Gregorian', (value, locale, text) => {
  expect(read(value, locale)).toMatchObject({ text, codes: [] });
});

test('strptime refuses such a year too, which would otherwise come out as a bare ISO date', () => {
  expect(() => strptime('1403/01/15', '%Y/%m/%d', { locale: 'fa' })).toThrow('another calendar');
  expect(() => strptime('15/03/2567', '%d/%m/%Y', { locale: 'th' })).toThrow('another calendar');
  expect(strptime('1403/01/15', '%Y/%m/%d')).toBe('1403-01-15');
});
