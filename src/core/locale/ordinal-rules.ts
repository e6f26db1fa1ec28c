// CLDR's rules for ordinals in digits, which Intl does not offer.
// test/core/ordinal/ordinals.test.ts checks them against CLDR's data.

/** A template in which # stands for the number, or a function that returns one. */
type Rule = string | ((count: number, isFeminine: boolean) => string);

/**
 * Returns the last digit, or 0 from 11 to 19, which do not follow their last
 * digit: "11th", not "11st".
 */
function lastDigit(count: number): number {
  return count % 100 > 10 && count % 100 < 20 ? 0 : count % 10;
}

function byGender(masculine: string, feminine: string): Rule {
  return (_, isFeminine) => (isFeminine ? feminine : masculine);
}

/** Hindi and Gujarati have endings of their own for these numbers, and one for all others. */
function indic(masculine: string[], feminine: string[]): Rule {
  const places: Record<number, number> = { 1: 0, 2: 1, 3: 1, 4: 2, 6: 3 };
  return (count, isFeminine) => `#${(isFeminine ? feminine : masculine)[places[count] ?? 4]}`;
}

function bulgarian(count: number, isFeminine: boolean): string {
  const rest = count % 1000;
  if (rest && rest % 100 === 0) return isFeminine ? '#-тна' : '#-тен';
  const stem = rest < 100 ? (['в', 'р', 'т', 'т'][lastDigit(rest) - 1] ?? '') : '';
  return `#-${stem}${isFeminine ? 'а' : 'и'}`;
}

/** The languages that write a dot after the number: "3." */
export const DOT_LANGUAGES = /^(bs|cs|da|de|et|fi|hr|hu|is|lv|nb|nn|no|pl|sk|sl|sr|ta|tr)$/;

export const ORDINAL_RULES: Record<string, Rule> = {
  af: (n) => (n % 100 > 1 && n % 100 < 20 ? '#de' : '#ste'),
  am: '#ኛ',
  az: "#'inci",
  bg: bulgarian,
  ca: (n, isFeminine) => (isFeminine ? '#a' : (['#r', '#n', '#r', '#t'][n - 1] ?? '#è')),
  ee: (n) => (n === 1 ? '# tɔ' : '# lia'),
  en: (n) => ['#st', '#nd', '#rd'][lastDigit(n) - 1] ?? '#th',
  es: byGender('#.º', '#.ª'),
  'es-419': byGender('#º.', '#ª.'),
  fil: 'ika#',
  fr: (n, isFeminine) => (n !== 1 ? '#e' : isFeminine ? '#re' : '#er'),
  ga: '#ú',
  gu: indic(['લા', 'જા', 'થા', '્ઠા', 'મા'], ['લી', 'જી', 'થી', 'ટ્ઠી', 'મી']),
  hi: indic(['ला', 'रा', 'था', 'ठा', 'वाँ'], ['ली', 'री', 'थी', 'ठी', 'वीँ']),
  id: 'ke-#',
  it: byGender('#º', '#ª'),
  ja: '第#',
  kk: (n) => (n && [0, 6, 9].includes(n % 10) ? '#-шы' : '#-ші'),
  km: 'ទី#',
  ko: '#번째',
  ky: "#'инчи",
  lo: 'ที่\u200b#',
  ms: (n) => (n === 1 ? 'No. #' : 'ke-#'),
  nl: '#e',
  pt: byGender('#º', '#ª'),
  ro: '#a',
  ru: byGender('#-й', '#-я'),
  sv: (n) => ([1, 2].includes(lastDigit(n)) ? '#:a' : '#:e'),
  th: 'ที่\u00a0#',
  uk: (n, isFeminine) => (lastDigit(n) === 3 ? ['#-ій', '#-я'] : ['#-ий', '#-а'])[+isFeminine]!,
  vi: 'thứ #',
  yue: '第#',
  zh: '第#',
};
