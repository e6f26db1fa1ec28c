import { monthNames, resolveDateSettings, weekdayNames } from 'react-dateline/core';
import { expect, test } from 'vitest';

test.each([
  [undefined, 'January', 'December'],
  [{ width: 'short' }, 'Jan', 'Dec'],
  [{ width: 'narrow' }, 'J', 'D'],
  // Inside a date, these are "января" and "stycznia".
  [{ locale: 'ru' }, 'январь', 'декабрь'],
  [{ locale: 'pl' }, 'styczeń', 'grudzień'],
  [{ locale: 'ja' }, '1月', '12月'],
  // The language's own calendar would start with Farvardin.
  [{ locale: 'fa' }, 'ژانویه', 'دسامبر'],
  [{ locale: 'de', formatLocale: 'en-US' }, 'Januar', 'Dezember'],
])('the months of %j run from %s to %s', (options, first, last) => {
  const names = monthNames(options);
  expect([names.length, names[0], names[11]]).toEqual([12, first, last]);
});

test.each([
  [{ width: 'short' }, 'Sun Mon Tue Wed Thu Fri Sat'],
  [{ locale: 'de', width: 'short' }, 'Mo Di Mi Do Fr Sa So'],
  [{ width: 'short', formatLocale: 'en-GB' }, 'Mon Tue Wed Thu Fri Sat Sun'],
  [{ width: 'narrow', weekStartsOn: 6 }, 'S S M T W T F'],
  [{ locale: 'fr' }, 'lundi mardi mercredi jeudi vendredi samedi dimanche'],
  [{ ...resolveDateSettings({ locale: 'ja' }), width: 'narrow' }, '日 月 火 水 木 金 土'],
])('the weekdays of %j are %s', (options, text) => {
  expect(weekdayNames(options).join(' ')).toBe(text);
});

test("an app's own names override the language's", () => {
  const shortMonths = 'Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.'.split(' ');
  const locales = { en: { names: { shortMonths } } };
  expect(monthNames({ locales, width: 'short' })).toEqual(shortMonths);
});

test('changing a list does not change the next one', () => {
  monthNames().reverse();
  expect(monthNames()[0]).toBe('January');
});

test.each([
  [() => monthNames({ width: 'tiny' }), /"tiny" is not a width/],
  [() => weekdayNames({ weekStartsOn: 7 }), /weekStartsOn/],
  [() => weekdayNames({ locale: 'not a tag' }), /"not a tag"/],
  [() => monthNames('de'), /^"de" cannot be options/],
])('bad input throws: %s', (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: 'DatelineError', message: expect.stringMatching(message) }),
  );
});
