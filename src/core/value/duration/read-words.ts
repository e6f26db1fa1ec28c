// Numbers with English units: Go's 1h30m0s, "1 hour, 30 minutes", PostgreSQL's "@ 1 hour 30 mins ago".

import { countsOf, type UnitCounts, withOneSign } from './units.js';

/** The spellings of each unit. They must come in this order in the text. */
const SPELLINGS: Record<string, RegExp> = {
  years: /^y((ea)?rs?)?$/,
  months: /^(mo|mon|month|mth)s?$/,
  weeks: /^w((ee)?ks?)?$/,
  days: /^d(ays?)?$/,
  hours: /^h((ou)?rs?)?$/,
  minutes: /^m(in(ute)?s?)?$/,
  seconds: /^s(ec(ond)?s?)?$/,
  milliseconds: /^(ms|msecs?|millis(ec(ond)?s?)?)$/,
  microseconds: /^([uµμ]s|microseconds?)$/,
  nanoseconds: /^(ns|nanoseconds?)$/,
};

const AMOUNT = /\s*([+-]?)\s*(\d+(?:\.\d+)?|\.\d+)\s*([a-zµμ]+)\.?\s*,?\s*(?:and\b)?/gy;

export function countsOfWords(input: string): UnitCounts | undefined {
  const lower = input.toLowerCase();
  // PostgreSQL's zero is "@ 0", with no unit.
  const text = lower.replace(/^@ 0$/, '0s').replace(/^@|\sago$/g, '');
  const amounts = [...text.matchAll(AMOUNT)];
  if (!amounts.length || amounts.map(([found]) => found).join('') !== text) return;

  // Go puts one sign on the whole. PostgreSQL and JDBC, which write "mons", sign each number.
  const isWholeSigned = !/mons?\b/.test(text) && amounts.slice(1).every(([, sign]) => !sign);
  const names = Object.keys(SPELLINGS);
  const duration: Record<string, number> = {};
  let last = -1;
  for (const [, ownSign, number, word] of amounts) {
    const index = names.findIndex((name) => SPELLINGS[name]!.test(word!));
    // In "6m 8d" and "1y 2m", the "m" can hardly mean minutes, so those are refused.
    if (index <= last || (word === 'm' && last === 0)) return;
    const isNegative = (isWholeSigned ? amounts[0]![1] : ownSign) === '-';
    duration[names[index]!] = isNegative === lower.endsWith('ago') ? +number! : -number!;
    last = index;
  }
  const counts = countsOf(duration);
  // Only PostgreSQL's verbose style is known to mean a sum by "1 day -2 hours". In prose it may be a range.
  return counts && lower.startsWith('@') ? withOneSign(counts) : counts;
}
