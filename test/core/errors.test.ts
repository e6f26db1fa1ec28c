import { createFormatter, DatelineError, strftime } from 'react-dateline/core';
import { afterEach, expect, test, vi } from 'vitest';
import { INSTANT, outcome } from '../support/formatters';

afterEach(() => vi.restoreAllMocks());

test.each([
  [(f) => f.date('2013-02-30'), /^"2013-02-30" is not a date or time that exists\. Check its/],
  [(f) => f.date('soon'), /^"soon" is not a date\. Give a Date, an epoch or ISO text/],
  [(f) => f.date({ day: 3 }), /^\{"day":3\} is not a date\./],
  [(f) => f.date('03/04/2020'), /^"03\/04\/2020" does not say which is the day.*strptime/],
  [(f) => f.date('2013-11-03 14:22 IST'), /IST" has a zone name that does not fix an offset\. Add/],
  [(f) => f.date(1100897479), /^1100897479 is in 1970 .* Set epochUnit to "seconds"/],
  [
    (f) => f.date(INSTANT, 'dew'),
    /^"dew" is not a date format\..* one of: default, short, .*iso8601\.$/,
  ],
  [(f) => f.date(INSTANT, 'yyyy-MM-dd'), /^"yyyy-MM-dd" is not a date format\..* use dateFns\(\)/],
  [(f) => f.date(INSTANT, { mont: 'long' }), /^\{"mont":"long"\} failed .* no option "mont"/],
  [(f) => f.date(INSTANT, 'long', { timeZone: 'BST' }), /^"BST" is not a time zone\. Use an IANA/],
  [(f) => f.date(INSTANT, 'long', { locale: 'e' }), /^"e" is not a locale\. Use a BCP 47 tag/],
  [(f) => f.range('2014', '2013'), /^"2014" is after the end, "2013"\. Swap them\.$/],
])('a message quotes the input, names the cause and gives the fix: %s', (call, message) => {
  const { errors } = outcome(call);
  expect(errors).toHaveLength(1);
  expect(errors[0]).toBeInstanceOf(DatelineError);
  expect(errors[0].name).toBe('DatelineError');
  expect(errors[0].message).toMatch(message);
});

test('what a format function threw is the cause', () => {
  const thrown = new Error('no quarter');
  const format = () => {
    throw thrown;
  };
  expect(outcome((f) => f.date(INSTANT, format)).errors[0].cause).toBe(thrown);
});

test('by default each mistake is logged once', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const value of ['first', 'first', 'second', 'first']) createFormatter().date(value);
  expect(log.mock.calls.map(([error]) => error.message.split(' ')[0])).toEqual([
    '"first"',
    '"second"',
  ]);
});

test('an onError that throws is called once, and its error gets out', () => {
  const onError = vi.fn((error) => {
    throw error;
  });
  const call = () =>
    createFormatter({ onError, timeZone: 'Nowhere' }).date(INSTANT, (t) => `${t.day}`);
  expect(call).toThrow(expect.objectContaining({ code: 'invalid-time-zone' }));
  expect(onError).toHaveBeenCalledOnce();
});

test.each([
  ['invalid-value', () => strftime('soon', '%F')],
  ['suspicious-epoch', () => strftime(1100897479, '%F')],
  ['invalid-time-zone', () => strftime(INSTANT, '%F', { timeZone: 'BST' })],
  ['invalid-locale', () => strftime(INSTANT, '%F', { locale: '!' })],
  ['invalid-format', () => strftime(INSTANT, '%999999999d')],
  ['invalid-format', () => strftime(INSTANT, undefined)],
])('strftime throws %s', (code, call) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});

test('strftime passes on text, unknown directives and a last %', () => {
  expect(strftime(INSTANT, 'long %q <b>$& 100%')).toBe('long %q <b>$& 100%');
  expect(strftime(null, '%F')).toBe('');
});

test('timeZoneName beside dateStyle says how to get both, and both ways work', () => {
  const format = { dateStyle: 'medium', timeStyle: 'short', timeZoneName: 'short' };
  expect(outcome((f) => f.dateTime(INSTANT, format))).toMatchObject({
    codes: ['invalid-format'],
    message: expect.stringContaining(
      'use timeStyle "long" in place of timeZoneName, or name each field',
    ),
  });
  for (const mended of [
    { dateStyle: 'medium', timeStyle: 'long' },
    { month: 'short', day: 'numeric', hour: 'numeric', timeZoneName: 'short' },
  ])
    expect(outcome((f) => f.dateTime(INSTANT, mended)).text).toMatch(/^Nov 3.* PM EST$/);
});

test.each([
  { dateStyle: 'medium', weekday: 'short' },
  { timeStyle: 'short', second: '2-digit' },
])('%j is reported as a style beside a field', (format) => {
  expect(outcome((f) => f.dateTime('2013-11-03T19:22Z', format)).message).toContain(
    'a style allows no fields',
  );
});
