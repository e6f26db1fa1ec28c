import { asciiDigits } from '../base/digits.js';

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

// Temporal's [Europe/Paris][u-ca=hebrew], and Go's monotonic clock.
const ANNOTATIONS = /(\[[^\s\]]+\])+$| m=[+-][\d.]+$/;

// Parentheses hold a comment only after a zone. Anywhere else they may hold the zone itself.
const COMMENT = /(?<timeAndZone>:\d\d\s*([a-z]*[+-]\d{4}|[a-z]{1,2}[tc]))\s*\(.*\)$/i;

// The dot of "Nov.", the "rd" of "3rd", and little words.
const FILLER = /(?<letter>[a-z])\.(?=[\s,]|$)|(?<digit>\d)(st|nd|rd|th)\b|\b(at|of|the|ad|bc)\b/gi;

// A comma after the seconds starts their fraction, and stays.
const PUNCTUATION = /(?<seconds>(:\d\d:\d\d|t\d{6}|^\d{14}),\d)|[,،()]/gi;

/**
 * Removes all that says nothing about the date, and leaves single spaces, so that
 * layouts can stay short.
 */
export function tidy(text: string): string {
  return (
    text
      .replace(ANNOTATIONS, '')
      // This must come after the ISO parser, which would take 09:00–10:00 for a time and an offset.
      .replace(/[\u2012-\u2014]/g, '-')
      // This comes before punctuation is removed, since a comment is found by its parentheses.
      .replace(COMMENT, '$<timeAndZone>')
      .replace(FILLER, '$<letter>$<digit> ')
      .replace(PUNCTUATION, (_, seconds?: string) => seconds ?? ' ')
      // This comes last, since the steps above leave spaces behind.
      .replace(/\s+/g, ' ')
      .trim()
  );
}
