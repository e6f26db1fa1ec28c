import { asciiDigits } from '../base/digits.js';
import { DIRECTIVES } from '../format/strftime/directives.js';
import type { Directive, Token } from '../format/strftime/syntax.js';
import { type NameList, namesOf } from '../locale/names.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { namesIn, type ResolvedLocale } from '../settings/resolve-locale.js';

/** The text that was found for each directive. For a name, it is the index in its list. */
export type Found = Partial<Record<string, string>>;

/** Directives that read the same field as another. */
export const SAME_AS: Found = {
  e: 'd',
  o: 'd',
  k: 'H',
  l: 'I',
  L: 'N',
  Z: 'z',
  P: 'p',
  h: 'B',
  b: 'B',
  a: 'A',
};

export const RANGES: Record<string, [min: number, max: number]> = {
  y: [0, 99],
  g: [0, 99],
  m: [1, 12],
  d: [1, 31],
  j: [1, 366],
  H: [0, 24],
  I: [1, 12],
  M: [0, 59],
  S: [0, 60],
  u: [1, 7],
  w: [0, 6],
  V: [1, 53],
  U: [0, 53],
  W: [0, 53],
};

/**
 * How many digits a number of no fixed length takes if another follows directly, as in "%Y%m%d".
 */
export const DIGITS_WHEN_PACKED: Record<string, number> = {
  Y: 4,
  G: 4,
  C: 2,
  N: 9,
  L: 3,
  s: 99,
  Q: 99,
};

const ZONE = /^(?:(?:gmt|utc)?[+-]\d\d?(?::?\d\d){0,2}|[a-z]+ [a-z]+ time|[a-z]{1,5}(?![a-z]))/i;

/** If a directive follows with nothing in between, only these names can be told apart from it. */
const PACKED_ZONE_NAME = /^(utc|gmt|[ecmp][sd]t)(?![+-])/i;

export function isNumeric(token: Token = ''): boolean {
  if (typeof token === 'string') return /^\d/.test(token);
  const field = SAME_AS[token.conversion] ?? token.conversion;
  return field in RANGES || field in DIGITS_WHEN_PACKED;
}

/** Returns how many characters a number takes when it is printed with its padding. */
export function printedWidth(token: Token): number {
  if (typeof token === 'string') return /^\d*/.exec(token)![0].length;
  return (
    token.width ||
    (DIRECTIVES[token.conversion]?.number?.[1] ?? DIGITS_WHEN_PACKED[token.conversion] ?? 2)
  );
}

/**
 * Returns the zone at the start of the text, without taking characters that
 * belong to the next token.
 */
export function matchZone(
  text: string,
  directive: Directive,
  next: Token | undefined,
): string | undefined {
  const zone =
    (typeof next === 'object' && PACKED_ZONE_NAME.exec(text)?.[0]) || ZONE.exec(text)?.[0];
  const isPackedOffset = directive.conversion === 'z' && isNumeric(next) && /^[+-]/.test(text);
  // Digits after "+0100" would otherwise be taken for the offset's seconds.
  return isPackedOffset ? /^[+-]\d\d(\d\d|(:\d\d){0,2})/.exec(text)?.[0] : zone;
}

/**
 * Returns the longest name that starts the text. It may be long or short, in the
 * language or in English.
 */
export function matchName(
  text: string,
  field: string,
  locale: ResolvedLocale,
): [name: string, index: number] {
  const lists: NameList[] =
    field === 'B'
      ? ['months', 'shortMonths']
      : field === 'A'
        ? ['weekdays', 'shortWeekdays']
        : ['dayPeriods'];
  const candidates = lists.flatMap((list) =>
    (field === 'B' ? (['alone', 'inDate', 'afterDay'] as const) : [undefined]).map((form) =>
      namesIn(locale, list, form),
    ),
  );
  if (field === 'p') candidates.push(['a.m.', 'p.m.']);
  let best: [string, number] = ['', -1];
  for (const names of [...candidates, ...lists.map((list) => namesOf(DEFAULT_LOCALE, list))]) {
    names.map(asciiDigits).forEach((name, index) => {
      const start = text.slice(0, name.length);
      const matches = [locale.tag, DEFAULT_LOCALE].some(
        (tag) => start.toLocaleUpperCase(tag) === name.toLocaleUpperCase(tag),
      );
      if (matches && name.length > best[0].length) best = [name, index];
    });
  }
  return best;
}
