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

test.each([
  ['a label', (f, text) => f.duration(3e6, { labels: { minute: `{n}${text.slice(3)}` } })],
  [
    'a plural form',
    (f, text) => f.duration(6e4, { labels: { minute: { one: text, other: '{n}' } } }),
  ],
  ['a separator', (f, text) => f.duration(9e4, { separator: text })],
  ['endText', (f, text) => f.countdown(INSTANT, { endText: text })],
  ["a range's separator", (f, text) => f.range('2013-11-03', '2013-11-07', { separator: text })],
  ['endFallback', (f, text) => f.range('2013-11-03', null, { endFallback: text })],
  ["a step's text", (f, text) => f.relative(INSTANT, { steps: [{ text }] })],
])('%s can have 1,024 characters, and no more', (_, call) => {
  expect(call(strict(), 'x'.repeat(1024))).toContain('x'.repeat(1000));
  const { text, codes, message } = outcome((f) => call(f, 'x'.repeat(1025)));
  expect(text).not.toContain('xx');
  expect(codes).toEqual(['invalid-format']);
  expect(message).toContain('at most 1,024 characters');
});
