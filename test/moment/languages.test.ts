import { momentPattern } from 'react-dateline/moment';
import { expect, test } from 'vitest';
import { strict } from '../support/formatters';

const week = (locale) =>
  [1, 2, 3, 4, 5, 6, 7].map((day) =>
    strict({ locale }).date(`2023-01-0${day}`, momentPattern('dd')),
  );

// CLDR's narrow names, and for Turkish its abbreviated ones.
test.each([
  ['hi', 'र सो मं बु गु शु श'],
  ['bn', 'র সো ম বু বৃ শু শ'],
  ['th', 'อา จ อ พ พฤ ศ ส'],
  ['fa', 'ی د س چ پ ج ش'],
  ['tr', 'Paz Pzt Sal Çar Per Cum Cmt'],
  ['de', 'So Mo Di Mi Do Fr Sa'],
])("Moment's dd in %s is %s", (locale, names) => {
  expect(week(locale).join(' ')).toBe(names);
});

test.each(['fa', 'bn', 'ar-EG', 'mr'])('a Moment pattern in %s has one kind of digit', (locale) => {
  const text = strict({ locale }).dateTime(
    '2024-03-15 14:30',
    momentPattern('D MMMM YYYY LT Qo L'),
  );
  expect(text).toMatch(/^15 .+ 2024 .*:30/);
  expect(text).not.toMatch(/(?!\d)\p{Nd}/u);
});

test.each([
  ['ja', '2024年 3月'],
  ['zh', '2024年 3月'],
  ['ko', '2024년 3월'],
])('in %s, Mo names a month and does not count it', (locale, text) => {
  expect(strict({ locale }).date('2024-03-15', momentPattern('yo Mo'))).toBe(text);
});

test.each([
  ['LLL', true, 'November 3, 2013 2:22 PM'],
  ['LLL', false, 'November 3, 2013 14:22'],
  ['llll [LT] LTS', false, 'Sun, Nov 3, 2013 14:22 LT 14:22:18'],
])('in %s, hour12 %s changes only the hours', (pattern, hour12, text) => {
  expect(strict({ hour12 }).dateTime('2013-11-03 14:22:18', momentPattern(pattern))).toBe(text);
});
