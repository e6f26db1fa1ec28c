import { cached } from '../core/base/cache.js';
import { formatsByPattern } from '../core/format/compile-custom.js';
import type { SourcedTime } from '../core/format/zoned-time.js';
import type { MonthForm } from '../core/locale/names.js';
import type { FormatFunction } from '../core/types/formats.js';
import { missingDateError, missingYearError } from '../core/value/value.js';
import { inUsEnglish, LAYOUT_NAMES, layoutToken } from './localized.js';
import { sourceOf } from './source.js';
import { type Token, TOKENS } from './tokens.js';

/**
 * Matches one piece of a pattern: text in brackets, or the longest token, or else one character.
 */
function piecesOf(names: string[]): RegExp {
  const longestFirst = names.sort((a, b) => b.length - a.length).join('|');
  // After a backslash, Moment takes "Hmm" and "hmmss" whole.
  const joined = String.raw`(?<=\\)[Hh]mm(?:ss)?`;
  return new RegExp(
    String.raw`\[(?<bracketed>[^[]*)\]|(?<escape>\\)?(?<name>${joined}|${longestFirst}|[^])`,
    'g',
  );
}

interface Piece {
  /** A token's letters, or text. */
  name: string;
  token: Token | undefined;
}

function parser(names: string[]): (pattern: string) => Piece[] {
  const pieces = piecesOf(names);
  const parsed = new Map<string, Piece[]>();
  const parse = (pattern: string): Piece[] =>
    [...pattern.matchAll(pieces)].map(({ groups }) => {
      const { bracketed, escape, name = '' } = groups!;
      const token =
        escape || !names.includes(name) ? undefined : (TOKENS.get(name) ?? layoutToken(name));
      // Moment has no way to print a backslash outside brackets.
      return { name: bracketed ?? name.replace('\\', ''), token };
    });
  return (pattern) => cached(parsed, pattern, parse, 100);
}

const PLAIN_NAMES = /* @__PURE__ */ [...TOKENS.keys()];
const parsePlain = /* @__PURE__ */ parser(PLAIN_NAMES);
const parseWithLayouts = /* @__PURE__ */ parser([...PLAIN_NAMES, ...LAYOUT_NAMES]);

const DAY_TOKEN = /^(DD?|Do)$/;

function monthFormAt(pieces: Piece[], index: number): MonthForm {
  const isDay = (piece: Piece | undefined): boolean => !!piece?.token && DAY_TOKEN.test(piece.name);
  if (!pieces.some(isDay)) return 'alone';
  return isDay(pieces.slice(0, index).findLast(({ name }) => name.trim())) ? 'afterDay' : 'inDate';
}

function print(pattern: string, t: SourcedTime): string {
  const { call, time, locale, shownFields } = sourceOf(t);
  const { kind, partial, input } = time.value;
  const isUsEnglish = /^(en|en-US)$/.test(locale.tag) && !call.region;
  const pieces = isUsEnglish
    ? parsePlain(inUsEnglish(pattern, call.hour12))
    : parseWithLayouts(pattern);

  const text = pieces
    .map(({ name, token }, index) => {
      if (!token) return name;
      const { shows } = token;
      if (kind === 'time' && (shows === 'date' || shows === 'year')) throw missingDateError(input);
      if (partial === 'month-day' && shows === 'year') throw missingYearError(input);
      shownFields.time ||= shows === 'time';
      shownFields.zone ||= shows === 'zone';
      const monthForm = name.startsWith('MMM') ? monthFormAt(pieces, index) : 'alone';
      return token.print({ time, locale, call, monthForm });
    })
    .join('');
  // A time of day prints no zone, so the space before that is removed too.
  return kind === 'time' && shownFields.zone ? text.trim() : text;
}

const formatFor = /* @__PURE__ */ formatsByPattern(print);

/**
 * Creates a format from a Moment or Day.js pattern. It prints in the display zone and the locale.
 * The same pattern returns the same function, so it can be written inline.
 *
 * @example
 * <FormattedDate value="2013-11-03" format={momentPattern('ddd, Do MMM YYYY')} />
 * // → "Sun, 3rd Nov 2013"
 */
export function momentPattern(pattern: string): FormatFunction {
  return formatFor(pattern);
}
