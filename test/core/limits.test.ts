import { strftime, strptime } from 'react-dateline/core';
import { dateFns } from 'react-dateline/date-fns';
import { afterEach, expect, test, vi } from 'vitest';
import { INSTANT, outcome, strict } from '../support/formatters';

afterEach(() => vi.restoreAllMocks());

test('the limits are 256 characters of text, 1,024 of pattern and a width of 256', () => {
  expect(strftime(INSTANT.padEnd(256), '%256d'.padEnd(1024))).toHaveLength(256 + 1019);
  expect(() => strftime(INSTANT.padEnd(257), '%d')).toThrow('over 256 characters');
  expect(() => strftime(INSTANT, '%d'.padEnd(1025))).toThrow('at most 1,024');
  expect(() => strftime(INSTANT, '%257d')).toThrow('width up to 256');
});

test('a megabyte is refused wherever it is given, with a short message', () => {
  const huge = '1'.repeat(1e6);
  const calls = [
    (f) => f.date(huge),
    (f) => f.date(INSTANT, huge),
    (f) => f.date(INSTANT, `%d${huge}`),
    (f) => f.date(INSTANT, dateFns(huge)),
    (f) => f.date(INSTANT, 'long', { locale: huge }),
    (f) => f.date(INSTANT, 'long', { timeZone: huge }),
    (f) => f.duration(`P${huge}D`),
  ];
  for (const call of calls) expect(outcome(call).message.length).toBeLessThan(400);
  expect(() => strptime(huge, '%s')).toThrow('1 to 256 characters');
});

test('inline options, a zone per row and a formatter per request build no Intl object', () => {
  const zones = ['Asia/Tokyo', 'Europe/Paris', '+05:45'];
  const request = () =>
    zones.map((timeZone) => [
      strict().dateTime(INSTANT, { month: 'long', timeZoneName: 'short' }, { timeZone }),
      strict().dateTime(INSTANT, '%B %Z', { timeZone }),
    ]);
  const first = request();
  const built = vi.spyOn(Intl, 'DateTimeFormat');
  Object.defineProperty(built, 'name', { value: 'DateTimeFormat' });
  expect(request()).toEqual(first);
  expect(built).not.toHaveBeenCalled();
});
