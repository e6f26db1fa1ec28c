import { cached } from '../../base/cache.js';
import { pad } from '../../base/digits.js';
import { isText } from '../../base/guards.js';
import type { MonthForm } from '../../locale/names.js';
import { printDayOfMonth } from '../../locale/ordinal.js';
import { namesIn, type ResolvedLocale } from '../../settings/resolve-locale.js';
import type { PlacedTime, ShownFields } from '../../value/place.js';
import { missingDateError, missingYearError } from '../../value/value.js';
import { abbreviate } from '../../zone/abbreviate.js';
import {
  CHARACTERS,
  COMBINATIONS,
  type Field,
  NAMES,
  NUMBERS,
  PART_OF_DATE,
  printOffsetDirective,
} from './directives.js';
import {
  type Directive,
  fractionDigitsOf,
  numberPadder,
  paddingOf,
  parsePattern,
} from './syntax.js';

type Printer = (time: PlacedTime, locale: ResolvedLocale) => string;

export interface CompiledPattern {
  print: Printer;
  shownFields: ShownFields;
  /** The pattern's literal text and directives in order, from which its parts are made. */
  pieces: (string | [Directive, Printer])[];
}

const TIME_OF_DAY = /[HkIlMSLNpPTXRrc+]/;
const ZONE = /[zZsQ+]/;
const DAY_OF_MONTH = /[deoDxFvc+]/;
const NEEDS_YEAR = /[YCyjuwGgVUWsQAaDxFvc+]/;
const UNDER_SIXTY = /[mdeHkIlMS]/;

function compileNumber(directive: Directive): Printer {
  const [field, defaultWidth, defaultPadding] = NUMBERS[directive.conversion]!;
  const padded = numberPadder(directive, defaultWidth, defaultPadding);
  return (time) => padded(field(time));
}

/**
 * Compiles a directive that prints text, without its flags or width. An unknown
 * one returns `undefined`.
 */
function compileText(conversion: string, monthForm: MonthForm): Printer | undefined {
  if (NAMES[conversion]) {
    const [list, field] = NAMES[conversion];
    const form = /b|h/i.test(conversion) ? monthForm : 'alone';
    return (time, locale) => namesIn(locale, list, form)[field(time)]!;
  }
  if (COMBINATIONS[conversion]) return compilePattern(COMBINATIONS[conversion]).print;
  if (CHARACTERS[conversion]) return () => CHARACTERS[conversion]!;
  if (conversion === 'o') return (time, { tag }) => printDayOfMonth(time.day, tag);
  if (conversion === 'Z') {
    return (t) =>
      t.value.kind === 'time' ? '' : abbreviate(t.zone, t.epochMilliseconds, t.offsetSeconds);
  }
}

function compileDirective(directive: Directive, monthForm: MonthForm): Printer | string {
  const { conversion, flags, width } = directive;
  const padding = paddingOf(directive);

  if (NUMBERS[conversion]) return compileNumber(directive);
  if (conversion === 'L' || conversion === 'N') {
    const digits = fractionDigitsOf(directive);
    return (time) => pad(time.nanosecond, 9).padEnd(digits, '0').slice(0, digits);
  }
  if (conversion === 'z') {
    return (t) => (t.value.kind === 'time' ? '' : printOffsetDirective(t, directive, padding));
  }

  const printText = compileText(conversion, monthForm);
  if (!printText) return directive.source;
  const isCombination = conversion in COMBINATIONS;
  const swapsCase = flags.includes('#') && !isCombination;
  const isLower = swapsCase ? /[pZ]/.test(conversion) : conversion === 'P' && !flags.includes('^');
  const isUpper = swapsCase || conversion === 'p' || flags.includes('^');
  const size = flags.includes('-') && !isCombination ? 0 : width;
  if (!isLower && !isUpper && !size) return printText;
  return (time, locale) => {
    const text = printText(time, locale);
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
  const parts = parsePattern(pattern);
  const uses = (conversions: RegExp): boolean =>
    parts.some((part) => !isText(part) && conversions.test(part.conversion));
  const hasDay = uses(DAY_OF_MONTH);
  const steps: Printer[] = [];
  const pieces: CompiledPattern['pieces'] = [];
  let rest = '';
  let isAfterDay = false;
  for (const part of parts) {
    const monthForm: MonthForm = !hasDay
      ? 'alone'
      : isAfterDay && !rest.trim()
        ? 'afterDay'
        : 'inDate';
    const print = isText(part) ? part : compileDirective(part, monthForm);
    pieces.push(isText(print) ? print : [part as Directive, print]);
    if (isText(print)) rest += print;
    else {
      const { conversion, width } = part as Directive;
      // Caching the strings of long patterns or wide fields would keep too much memory.
      const isSmall = pattern.length < 32 && !width && UNDER_SIXTY.test(conversion);
      steps.push(compileStep(rest, print, isSmall ? NUMBERS[conversion]![0] : undefined));
      rest = '';
      isAfterDay = /[deo]/.test(conversion);
    }
  }
  const needsDate = uses(PART_OF_DATE);
  const needsYear = uses(NEEDS_YEAR);
  const hasZone = uses(/z/i);
  const print: Printer = (time, locale) => {
    const isTimeOfDay = time.value.kind === 'time';
    if (isTimeOfDay && needsDate) throw missingDateError(time.value.input);
    if (needsYear && time.value.part === 'month-day') throw missingYearError(time.value.input);
    let text = '';
    for (const step of steps) text += step(time, locale);
    // A time of day prints no zone, so the space before that is removed too.
    return isTimeOfDay && hasZone ? (text + rest).trim() : text + rest;
  };
  return { print, pieces, shownFields: { time: uses(TIME_OF_DAY), zone: uses(ZONE) } };
}
