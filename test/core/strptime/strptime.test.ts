import { strptime } from 'react-dateline/core';
import { expect, test } from 'vitest';

test.each([
  ['2001', '%Y', '2001'],
  ['Feb 2001', '%b %Y', '2001-02'],
  ['4:05 pm', '%l:%M %p', '16:05:00'],
  ['2001-02-03 04:05:06.120', '%F %T.%L', '2001-02-03T04:05:06.120'],
  ['2001-02-03 04:05 +0900', '%F %R %z', '2001-02-03T04:05:00+09:00'],
  ['2001-02-03 04:05 +0800 CST', '%F %R %z %Z', '2001-02-03T04:05:00+08:00'],
  ['2001-02-03 04:05 JST +09', '%F %R %Z %z', '2001-02-03T04:05:00+09:00'],
  ['2001-02-03 04:05 Eastern Standard Time', '%F %R %Z', '2001-02-03T04:05:00-05:00'],
  ['981173106', '%s', '2001-02-03T04:05:06Z'],
  ['February 3rd, 2001', '%B %o, %Y', '2001-02-03'],
  // Ruby's own strptime refuses the flag in the first, and drops the fraction in the second.
  ['3/2/2001', '%-d/%-m/%Y', '2001-02-03'],
  ['981173106.25', '%s.%N', '2001-02-03T04:05:06.25Z'],
])('%j by %j is %s', (text, pattern, iso) => {
  expect(strptime(text, pattern)).toBe(iso);
});

test.each([
  ['fr', '1er AOÛT 2013', '%o %B %Y', '2013-08-01'],
  ['fr', 'dim. 3 nov. 2013', '%a %d %b %Y', '2013-11-03'],
  ['de', '3. März 2013', '%o %B %Y', '2013-03-03'],
  ['de', '3. März 2013', '%d. %B %Y', '2013-03-03'],
  ['ru', '3 Ноября 2013', '%d %B %Y', '2013-11-03'],
  ['ru', 'ноябрь 2013', '%B %Y', '2013-11'],
  ['cs', 'červenec 2013', '%B %Y', '2013-07'],
  ['tr', '3 NİSAN 2013', '%d %B %Y', '2013-04-03'],
  ['ja', '2013年11月3日 午後2時', '%Y年%B%d日 %p%I時', '2013-11-03T14:00:00'],
  ['ru', '3 Nov 2013', '%d %b %Y', '2013-11-03'],
])('in %s, %j by %j is %s', (locale, text, pattern, iso) => {
  expect(strptime(text, pattern, { locale })).toBe(iso);
});

test("reads an app's own names", () => {
  const locales = { en: { names: { months: [...'ABCDEFGHIJKL'] } } };
  expect(strptime('k 2013', '%B %Y', { locales })).toBe('2013-11');
});

test.each([
  ['03/02/2001', '%d-%m-%Y', 'expected "-" at position 2'],
  ['03-13-2001', '%d-%m-%Y', 'expected 1 to 12 (%m) at position 3'],
  ['3 Fev 2001', '%d %b %Y', 'expected a name (%b) at position 2'],
  ['03-02-', '%d-%m-%Y', 'expected a number (%Y) at position 6'],
  ['2001-02-03x', '%F', 'expected the end of the text at position 10'],
  ['2001-02-03 04:05 !', '%F %R %z', 'expected a zone or offset (%z) at position 17'],
  ['2001-02-03 04:05 IST', '%F %R %Z', 'does not fix an offset'],
  ['03-02', '%d-%m', 'has no year'],
  ['Sat 04:05', '%a %R', 'has no year'],
  ['2001 03', '%Y %d', 'too little else'],
  ['04:05 +09', '%R %z', 'has no date'],
  ['Mon 2001-02-03', '%a %F', 'not a date or time that exists'],
  ['', '%F', '1 to 256 characters'],
  [null, '%F', '1 to 256 characters'],
])('%j by %j throws: %s', (text, pattern, message) => {
  expect(() => strptime(text, pattern)).toThrow(message);
});
