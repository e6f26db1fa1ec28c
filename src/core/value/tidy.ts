import { asciiDigits } from '../base/digits.js';
import { parseOffset } from '../zone/offset-text.js';
import { splitAnnotations } from './from-fields.js';

/**
 * Returns text as if it had been typed in ASCII: with no invisible marks, and no
 * other digits or hyphens.
 */
export function normalizeCharacters(text: string): string {
  return asciiDigits(text)
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010\u2011\u2212]/g, '-')
    .trim();
}

const GO_MONOTONIC_CLOCK = / m=[+-][\d.]+$/;

// Parentheses hold a comment only after an offset, or after an abbreviation such as PST or UTC. Anywhere
// else they may hold the zone itself.
const COMMENT = /(?<=:\d\d\s*(?:[a-z]*(?<offset>[+-]\d{4})|[a-z]{1,2}[tc]))\s*\((?<comment>.*)\)$/i;

/**
 * Returns whether a comment can be dropped. One with a number in it cannot, unless it only repeats the
 * offset, as in "GMT+0300 (GMT+03:00)". Old versions of Windows name Russia's zones "RTZ 2" and so on.
 */
function saysNothingNew(comment: string, offset: string | undefined): boolean {
  const numbers = comment.replace(/^RTZ \d+/, '').match(/[+-]?\d[\d:]*/g) ?? [];
  return numbers.every((number) => parseOffset(number) === parseOffset(offset ?? ''));
}

/** "BC" can stand anywhere, so `tidy` removes it. It does not count in a comment: "PST (Vancouver BC)". */
export function saysBc(text: string): boolean {
  return /\bbc\b/i.test(text.replace(COMMENT, ''));
}

// The dot of "Nov.", the "rd" of "3rd", and little words. A last "AT" is Atlantic Time, and stays.
const FILLER =
  /(?<letter>[a-z])\.(?=[\s,]|$)|(?<digit>\d)(st|nd|rd|th)\b|\b(at(?!$)|of|the|ad|bc)\b/gi;

// A comma after the seconds starts their fraction, and stays.
const PUNCTUATION = /(?<seconds>(:\d\d:\d\d|t\d{6}|^\d{14}),\d)|[,،()[\]]/gi;

/**
 * Removes all that says nothing about the date, and leaves single spaces, so that
 * layouts can stay short.
 */
export function tidy(text: string): string {
  return (
    splitAnnotations(text.replace(GO_MONOTONIC_CLOCK, ''))[0]
      // This must come after the ISO parser, which would take 09:00–10:00 for a time and an offset.
      .replace(/[\u2012-\u2014]/g, '-')
      // This comes before punctuation is removed, since a comment is found by its parentheses.
      .replace(COMMENT, (all, offset, comment) => (saysNothingNew(comment, offset) ? '' : all))
      .replace(FILLER, '$<letter>$<digit> ')
      .replace(PUNCTUATION, (_, seconds?: string) => seconds ?? ' ')
      // This comes last, since the steps above leave spaces behind.
      .replace(/\s+/g, ' ')
      .trim()
  );
}
