import { asciiDigits, pad } from '../core/base/digits.js';
import { DAY, isoWeekOf, toEpochDay } from '../core/base/gregorian.js';
import { wallClockOf } from '../core/format/intl/format.js';
import { printOrdinal } from '../core/format/ordinal.js';
import { compilePattern } from '../core/format/strftime/compile.js';
import { getDateTimeFormat, partOf } from '../core/locale/intl-objects.js';
import { type MonthForm, type NameList, namesOf } from '../core/locale/names.js';
import { DEFAULT_LOCALE, isEnglish, languageOf } from '../core/locale/tag.js';
import type { FormatCall } from '../core/settings/call.js';
import type { ResolvedLocale } from '../core/settings/resolve-locale.js';
import type { PlacedTime } from '../core/value/place.js';
import { localWeekOf } from './weeks.js';

/**
 * What a token shows of a value. `"year"` also covers fields that depend
 * on it, like the weekday.
 */
export type Shown = 'year' | 'date' | 'time' | 'zone';

export interface TokenContext {
  time: PlacedTime;
  locale: ResolvedLocale;
  call: FormatCall;
  monthForm: MonthForm;
}

export interface Token {
  shows: Shown;
  print: (context: TokenContext) => string;
}

type NumberField = (time: PlacedTime, context: TokenContext) => number;

/** Moment pads the digits, and puts a sign before them. */
function signed(number: number, width: number, plus: string = ''): string {
  return (number < 0 ? '-' : plus) + pad(Math.abs(number), width);
}

/** Chinese, Japanese and Korean write "3月" for the third month, and not an ordinal. */
const NAMED_BY_NUMBER: Record<string, 'month' | 'year'> = { Mo: 'month', yo: 'year' };

function ordinal({ call, locale, time }: TokenContext, token: string, number: number): string {
  const field = NAMED_BY_NUMBER[token];
  if (field && !locale.ordinal && /^(ja|ko|zh|yue)$/.test(languageOf(locale.tag))) {
    const options = { [field]: 'numeric', calendar: 'gregory', numberingSystem: 'latn' };
    return getDateTimeFormat(locale.tag, options, 'UTC').format(wallClockOf(time));
  }
  const text = printOrdinal(call, locale, number);
  if (isEnglish(locale.tag)) return text.replaceAll(',', '');
  return locale.ordinal ? text : asciiDigits(text);
}

/** Moment's English has the same names in every country. */
function names({ locale }: TokenContext, list: NameList, form?: MonthForm): readonly string[] {
  return (
    locale.names[list] ?? namesOf(isEnglish(locale.tag) ? DEFAULT_LOCALE : locale.tag, list, form)
  );
}

/** In other scripts, the first two letters of a word are no abbreviation of it. */
const ALPHABET = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]/u;

/**
 * Returns the names for "dd": two letters where those are unambiguous, or else
 * the language's shortest.
 */
function shortestWeekdays(context: TokenContext): readonly string[] {
  const { locale } = context;
  const short = names(context, 'shortWeekdays');
  const cut = short.map((name) => /^(\P{M}\p{M}*){0,2}/u.exec(name)![0]);
  const areDistinct = (list: readonly string[]): boolean => new Set(list).size === 7;
  if (!areDistinct(cut) || `${cut}` === `${short}`) return short;

  if (ALPHABET.test(short[0]!)) {
    // If one name begins another, two letters mislead: Turkish "Pz" could be Pazartesi or Pazar.
    const long = names(context, 'weekdays');
    const misleads = long.some((name) =>
      long.some((other) => other !== name && other.startsWith(name)),
    );
    return misleads ? short : cut;
  }
  const narrow = getDateTimeFormat(locale.tag, { weekday: 'narrow' }, 'UTC');
  // 1970-01-04 is a Sunday.
  const letters = short.map((_, day) => narrow.format(new Date((day + 3) * DAY)));
  return areDistinct(letters) && !locale.names.shortWeekdays ? letters : short;
}

function era({ time, locale }: TokenContext, width: 'short' | 'long'): string {
  const tag = isEnglish(locale.tag) ? DEFAULT_LOCALE : locale.tag;
  const options = { era: width, hour: 'numeric', calendar: 'gregory' } as const;
  return partOf(getDateTimeFormat(tag, options, 'UTC'), wallClockOf(time), 'era');
}

const directive =
  (pattern: string): Token['print'] =>
  ({ time, locale }) =>
    compilePattern(pattern).print(time, locale);

function monthName(list: NameList): Token['print'] {
  return (context) => names(context, list, context.monthForm)[context.time.month - 1]!;
}

const dayPeriod = (context: TokenContext): string =>
  names(context, 'dayPeriods')[+(context.time.hour % 24 > 11)]!;

/**
 * The tokens that print a number. A token's length is its width, and one that
 * ends in "o" is an ordinal.
 */
const NUMBER_TOKENS: [tokens: string, Shown, NumberField][] = [
  ['YYYY YYYYY', 'year', (t) => t.year],
  ['YY', 'year', (t) => t.year % 100],
  ['y yy yyy yyyy yo', 'year', (t) => (t.year > 0 ? t.year : 1 - t.year)],
  ['Q Qo', 'date', (t) => Math.ceil(t.month / 3)],
  ['M MM Mo', 'date', (t) => t.month],
  ['D DD', 'date', (t) => t.day],
  ['d do', 'year', (t) => t.weekday % 7],
  ['E', 'year', (t) => t.weekday],
  ['e', 'year', (t, context) => localWeekOf(t, context).day],
  ['w ww wo', 'year', (t, context) => localWeekOf(t, context).week],
  ['gggg ggggg', 'year', (t, context) => localWeekOf(t, context).year],
  ['gg', 'year', (t, context) => localWeekOf(t, context).year % 100],
  ['W WW Wo', 'year', (t) => isoWeekOf(t.epochDay).week],
  ['GGGG GGGGG', 'year', (t) => isoWeekOf(t.epochDay).year],
  ['GG', 'year', (t) => isoWeekOf(t.epochDay).year % 100],
  ['DDDo', 'year', (t) => t.epochDay - toEpochDay(t.year, 1, 0)],
  ['H HH', 'time', (t) => t.hour],
  ['h hh', 'time', (t) => t.hour % 12 || 12],
  ['k kk', 'time', (t) => t.hour || 24],
  ['m mm', 'time', (t) => t.minute],
  ['s ss', 'time', (t) => t.second],
];

const OTHER_TOKENS: [tokens: string, Shown, Token['print']][] = [
  ['Y', 'year', ({ time }) => signed(time.year, 4, time.year > 9999 ? '+' : '')],
  ['YYYYYY', 'year', ({ time }) => signed(time.year, 6, '+')],
  ['N NN NNN NNNNN', 'year', (context) => era(context, 'short')],
  ['NNNN', 'year', (context) => era(context, 'long')],
  ['MMM', 'date', monthName('shortMonths')],
  ['MMMM', 'date', monthName('months')],
  ['Do', 'date', directive('%o')],
  ['DDD', 'year', directive('%-j')],
  ['DDDD', 'year', directive('%j')],
  ['dd', 'year', (context) => shortestWeekdays(context)[context.time.weekday % 7]!],
  ['ddd', 'year', (context) => names(context, 'shortWeekdays')[context.time.weekday % 7]!],
  ['dddd', 'year', (context) => names(context, 'weekdays')[context.time.weekday % 7]!],
  ['A', 'time', (context) => dayPeriod(context).toLocaleUpperCase(context.locale.tag)],
  ['a', 'time', (context) => dayPeriod(context).toLocaleLowerCase(context.locale.tag)],
  ['Z', 'zone', directive('%:z')],
  ['ZZ', 'zone', directive('%z')],
  ['z zz', 'zone', directive('%Z')],
  ['X', 'zone', directive('%s')],
  ['x', 'zone', directive('%Q')],
];

function collectTokens(): Map<string, Token> {
  const tokens = new Map<string, Token>();
  for (const [list, shows, field] of NUMBER_TOKENS) {
    for (const token of list.split(' ')) {
      const print: Token['print'] = (context) => {
        const number = field(context.time, context);
        return token.endsWith('o') ? ordinal(context, token, number) : signed(number, token.length);
      };
      tokens.set(token, { shows, print });
    }
  }
  for (const [list, shows, print] of OTHER_TOKENS)
    for (const token of list.split(' ')) tokens.set(token, { shows, print });
  // Moment keeps only milliseconds, and fills the rest with zeros.
  for (let digits = 1; digits <= 9; digits++) {
    const print: Token['print'] = (context) =>
      directive('%L')(context).padEnd(digits, '0').slice(0, digits);
    tokens.set('S'.repeat(digits), { shows: 'time', print });
  }
  return tokens;
}

export const TOKENS = /* @__PURE__ */ collectTokens();
