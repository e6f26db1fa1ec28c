import { cached } from '../../base/cache.js';
import { isText } from '../../base/guards.js';
import type { MonthForm } from '../../locale/names.js';
import { namesIn, type ResolvedLocale } from '../../settings/resolve-locale.js';
import type { PlacedTime, ShownFields } from '../../value/place.js';
import { missingDateError, missingYearError } from '../../value/value.js';
import { type DirectiveRow, DIRECTIVES, type Field, type Shown } from './directives.js';
import { COMBINATIONS, type Directive, numberPadder, paddingOf, parsePattern } from './syntax.js';

type Printer = (time: PlacedTime, locale: ResolvedLocale) => string;

/** A compiled directive. One such as `%F` has the pattern that it stands for, in place of `shows`. */
export interface CompiledDirective {
  print: Printer;
  shows: Shown | undefined;
  inner: CompiledPattern | undefined;
}

export interface CompiledPattern {
  print: Printer;
  shownFields: ShownFields;
  /** The pattern's literal text and directives in order, from which its parts are made. */
  pieces: (string | CompiledDirective)[];
}

const NEEDS_YEAR: Shown[] = ['year', 'weekday', 'dayOfYear', 'week', 'epoch'];
export const NEEDS_DATE: Shown[] = ['month', 'day', ...NEEDS_YEAR];
const TIME_OF_DAY: Shown[] = ['hour', 'minute', 'second', 'fractionalSecond', 'dayPeriod'];

/** Returns whether any directive among some tokens shows one of these things. */
export function showsAny(
  tokens: (string | Pick<Directive, 'conversion'>)[],
  wanted: Shown[],
): boolean {
  return tokens.some((token) => {
    if (isText(token)) return false;
    const combination = COMBINATIONS[token.conversion];
    return combination
      ? showsAny(parsePattern(combination), wanted)
      : wanted.includes(DIRECTIVES[token.conversion]?.shows as Shown);
  });
}

function compileRow(row: DirectiveRow, directive: Directive, monthForm: MonthForm): Printer {
  const { shows, number, name, text, custom } = row;
  if (custom) return (time) => custom(time, directive);
  if (number) {
    const [field, defaultWidth, defaultPadding] = number;
    const padded = numberPadder(directive, defaultWidth, defaultPadding);
    return (time) => padded(field(time));
  }
  if (text) return withCaseAndWidth(text, directive);
  const [list, field] = name!;
  const form = shows === 'month' ? monthForm : 'alone';
  return withCaseAndWidth((time, locale) => namesIn(locale, list, form)[field(time)]!, directive);
}

/** Applies a directive's flags and width to text. */
function withCaseAndWidth(print: Printer, directive: Directive): Printer {
  const { conversion, flags, width } = directive;
  const padding = paddingOf(directive);
  const isCombination = conversion in COMBINATIONS;
  const swapsCase = flags.includes('#') && !isCombination;
  const isLower = swapsCase ? /[pZ]/.test(conversion) : conversion === 'P' && !flags.includes('^');
  const isUpper = swapsCase || conversion === 'p' || flags.includes('^');
  const size = flags.includes('-') && !isCombination ? 0 : width;
  if (!isLower && !isUpper && !size) return print;
  return (time, locale) => {
    const text = print(time, locale);
    const { tag } = locale;
    return (
      isLower ? text.toLocaleLowerCase(tag) : isUpper ? text.toLocaleUpperCase(tag) : text
    ).padStart(size, padding);
  };
}

/**
 * Joins a directive to the literal text before it, since fewer and longer strings are faster
 * to join. Given a `field` with few values, it builds each string once, which saves about
 * 10% of a pattern's time.
 */
function compileStep(before: string, print: Printer, field?: Field): Printer {
  const step: Printer = (time, locale) => before + print(time, locale);
  const pieces: string[] = [];
  return field ? (time, locale) => (pieces[field(time)] ??= step(time, locale)) : step;
}

const patterns = new Map<string, CompiledPattern>();

export function compilePattern(pattern: string): CompiledPattern {
  // The limit is low, because a long pattern holds hundreds of functions.
  return cached(patterns, pattern, compileUncached, 200);
}

function compileUncached(pattern: string): CompiledPattern {
  const tokens = parsePattern(pattern);
  const hasDay = showsAny(tokens, ['day']);
  const steps: Printer[] = [];
  let rest = '';
  let isAfterDay = false;
  const pieces = tokens.map((token) => {
    const { conversion, source = token as string, width } = token as Directive;
    const row = DIRECTIVES[conversion];
    const inner =
      conversion in COMBINATIONS ? compilePattern(COMBINATIONS[conversion]!) : undefined;
    // An unknown directive is printed as it was written, like literal text.
    if (!row && !inner) {
      rest += source;
      return source;
    }
    const monthForm = !hasDay ? 'alone' : isAfterDay && !rest.trim() ? 'afterDay' : 'inDate';
    const print = row
      ? compileRow(row, token as Directive, monthForm)
      : withCaseAndWidth(inner!.print, token as Directive);
    const { shows, number } = row ?? {};
    // Caching the strings of long patterns, wide fields or years would keep too much memory.
    const isSmall = pattern.length < 32 && !width && number?.[1] === 2 && shows !== 'year';
    steps.push(compileStep(rest, print, isSmall ? number[0] : undefined));
    rest = '';
    isAfterDay = shows === 'day';
    return { print, shows, inner };
  });
  const needsDate = showsAny(tokens, NEEDS_DATE);
  const needsYear = showsAny(tokens, NEEDS_YEAR);
  const zone = showsAny(tokens, ['timeZoneName', 'epoch']);
  const print: Printer = (time, locale) => {
    const isTimeOfDay = time.value.kind === 'time';
    if (isTimeOfDay && needsDate) throw missingDateError(time.value.input);
    if (needsYear && time.value.partial === 'month-day') throw missingYearError(time.value.input);
    let text = '';
    for (const step of steps) text += step(time, locale);
    // A time of day prints no zone, so the space before that is removed too.
    return isTimeOfDay && zone ? (text + rest).trim() : text + rest;
  };
  return { print, pieces, shownFields: { time: showsAny(tokens, TIME_OF_DAY), zone } };
}
