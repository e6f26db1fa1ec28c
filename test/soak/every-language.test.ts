import * as kit from 'react-dateline/core';
import { expect, test } from 'vitest';
import { checkParts, checkRegions, languagesOfIntl } from '../support/every-language.js';
import { strict } from '../support/formatters';

const inRegion = (formatLocale, more?) =>
  strict({ timeZone: 'UTC', now: '2026-06-17T12:00Z', formatLocale, ...more });

test('in every language, for each kind of format and value, they join to the text', () => {
  expect(checkParts(kit, languagesOfIntl())).toEqual([]);
});

test('no language brings a word or a digit into English, and each its own order', () => {
  const languages = languagesOfIntl();
  expect(languages.length).toBeGreaterThan(200);
  expect(checkRegions(kit, languages)).toEqual([]);
});

test('in every language, a region changes no word, and puts dates in digits in its order', () => {
  const [start, end] = ['2033-11-21', '2033-12-23'];
  const formats = [
    'short',
    'medium',
    'full',
    { weekday: 'short', month: 'numeric', day: 'numeric' },
    { month: 'short', day: 'numeric' },
    { month: 'short', year: 'numeric' },
    { day: 'numeric' },
  ];
  const wordsOf = (text) => text.match(/\p{L}+ \d,|\p{L}+/gu)?.sort();
  const wrong = languagesOfIntl().flatMap((language) => {
    const locale = `${language}-u-nu-latn-ca-gregory`;
    const [own, regional] = [undefined, 'en-US'].map((region) => inRegion(region, { locale }));
    return formats.flatMap((format) => {
      const [date, range] = [regional.date(start, format), regional.range(start, end, format)];
      const hasItsWords = `${wordsOf(date)}` === `${wordsOf(own.date(start, format))}`;
      const hasOtherOrder = /\b21[./-] ?11\b|33[./-] ?11\b/.test(`${date} | ${range}`);
      return hasItsWords && !hasOtherOrder ? [] : `${language}: ${date} | ${range}`;
    });
  });
  expect(wrong).toEqual([]);
});
