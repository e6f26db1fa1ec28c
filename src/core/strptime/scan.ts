import { asciiDigits } from '../base/digits.js';
import { invalidValue, quote } from '../base/errors.js';
import { DIRECTIVES } from '../format/strftime/directives.js';
import { COMBINATIONS, parsePattern, type Token } from '../format/strftime/syntax.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import {
  DIGITS_WHEN_PACKED,
  type Found,
  isNumeric,
  matchName,
  matchZone,
  printedWidth,
  RANGES,
  SAME_AS,
} from './fields.js';

function expand(pattern: string): Token[] {
  return parsePattern(pattern).flatMap((token) => {
    if (typeof token === 'string') return asciiDigits(token).match(/\s+|\S+/g)!;
    const combination = COMBINATIONS[token.conversion];
    if (combination) return expand(combination);
    const row = DIRECTIVES[token.conversion];
    // The text of `%n`, `%t` and `%%` does not depend on a time.
    return row?.shows === 'literal' ? (row.text as () => string)() : token;
  });
}

/** Matches text against a pattern, from its start to its end. */
export function scan(text: string, pattern: string, locale: ResolvedLocale): Found {
  const found: Found = {};
  const plain = asciiDigits(text);
  let rest = plain;
  /**
   * The number of skipped blanks beyond the pattern's own. They may be the
   * padding of the next number.
   */
  let spareBlanks = 0;

  function skipBlanks(expected: number = 0): void {
    const trimmed = rest.trimStart();
    spareBlanks += rest.length - trimmed.length - expected;
    rest = trimmed;
  }

  /** Moves past a match, or throws if there is none. */
  function take(match: string | false | undefined, expected: string): string {
    if (typeof match !== 'string') {
      const position = plain.length - rest.length;
      throw invalidValue(
        text,
        `does not match ${quote(pattern)}: expected ${expected} at position ${position}. Correct the text or the pattern.`,
      );
    }
    rest = rest.slice(match.length);
    spareBlanks = 0;
    return match;
  }

  expand(pattern).forEach((token, index, tokens) => {
    if (typeof token === 'string') {
      if (token.trim()) take(rest.startsWith(token) && token, quote(token));
      else skipBlanks(token.length);
      return;
    }
    const { conversion, source, width } = token;
    const field = SAME_AS[conversion] ?? conversion;
    const range = RANGES[field];
    const next = tokens[index + 1];
    if (DIRECTIVES[conversion]?.name) {
      rest = rest.trimStart();
      const [name, place] = matchName(rest, field, locale);
      take(place >= 0 && name, `a name (${source})`);
      found[field] = `${place}`;
    } else if (field === 'z') {
      const zone = take(
        matchZone((rest = rest.trimStart()), token, next),
        `a zone or offset (${source})`,
      );
      // Beside an offset, a name adds nothing.
      if (!/\d/.test(found.z ?? '')) found.z = zone;
    } else if (range) {
      const [min, max] = range;
      skipBlanks();
      const size = width || `${max}`.length;
      const isBlankPadded =
        token.flags.includes('_') || DIRECTIVES[conversion]?.number?.[2] === ' ';
      const padding =
        isBlankPadded && isNumeric(next) && spareBlanks > 0 ? Math.min(spareBlanks, size - 1) : 0;
      const digits = /^\d+/.exec(rest)?.[0].slice(0, size - padding);
      found[field] = take(
        +digits! >= min && +digits! <= max && digits,
        `${min} to ${max} (${source})`,
      );
      if (conversion === 'o') rest = rest.replace(/^(st|nd|rd|th|er|[º°]|[.日일](?!\d))/i, '');
    } else if (DIGITS_WHEN_PACKED[conversion]) {
      let most = isNumeric(next) ? width || DIGITS_WHEN_PACKED[conversion] : '';
      if (most && /[sQ]/.test(conversion)) {
        // An epoch can have any length, so it takes all the digits that the numbers after it leave.
        const end = tokens.findIndex((each, at) => at > index && !isNumeric(each));
        const after = tokens
          .slice(index + 1, end < 0 ? undefined : end)
          .reduce((sum, each) => sum + printedWidth(each), 0);
        most = Math.max(1, (/\d+/.exec(rest)?.[0].length ?? 0) - after);
      }
      const number = new RegExp(`^${field === 'N' ? '' : ' *[+-]?'}\\d{1,${most}}`);
      found[field] = take(number.exec(rest)?.[0], `a number (${source})`);
    } else take(rest.startsWith(source) && source, quote(source));
  });
  take(!rest.trim() && rest, 'the end of the text');
  return found;
}
