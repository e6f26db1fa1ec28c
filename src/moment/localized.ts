// Moment's localized tokens, such as "LL", which stand for a locale's own layout.

import { getOwn } from '../core/base/guards.js';
import { getIntlFormat } from '../core/format/intl/format.js';
import { hasOption, TIME_OPTION } from '../core/format/intl/options.js';
import { printIntl } from '../core/format/intl/print.js';
import type { Token } from './tokens.js';

const TIME_SHORT = { timeStyle: 'short' } as const;
const SHORT_DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const;
const SHORT_DATE_AND_TIME = { ...SHORT_DATE, hour: 'numeric', minute: 'numeric' } as const;

/** Each token has its pattern in Moment's US English, and the nearest Intl options. */
const LAYOUTS: Record<string, [english: string, Intl.DateTimeFormatOptions]> = {
  LT: ['h:mm A', TIME_SHORT],
  LTS: ['h:mm:ss A', { timeStyle: 'medium' }],
  L: ['MM/DD/YYYY', { year: 'numeric', month: '2-digit', day: '2-digit' }],
  LL: ['MMMM D, YYYY', { dateStyle: 'long' }],
  LLL: ['MMMM D, YYYY h:mm A', { dateStyle: 'long', ...TIME_SHORT }],
  LLLL: ['dddd, MMMM D, YYYY h:mm A', { dateStyle: 'full', ...TIME_SHORT }],
  l: ['M/D/YYYY', { year: 'numeric', month: 'numeric', day: 'numeric' }],
  ll: ['MMM D, YYYY', SHORT_DATE],
  lll: ['MMM D, YYYY h:mm A', SHORT_DATE_AND_TIME],
  llll: ['ddd, MMM D, YYYY h:mm A', { weekday: 'short', ...SHORT_DATE_AND_TIME }],
};

export const LAYOUT_NAMES = /* @__PURE__ */ Object.keys(LAYOUTS);

/**
 * Expands the localized tokens as Moment does, before parsing. So their letters can
 * join their neighbours'.
 */
export function inUsEnglish(pattern: string, hour12: boolean = true): string {
  return pattern.replace(/\[[^[]*\]|\\?(LTS?|L{1,4}|l{1,4})/g, (found) => {
    const english = getOwn(LAYOUTS, found)?.[0];
    return (hour12 ? english : english?.replace(/h(:mm(:ss)?) A/, 'HH$1')) ?? found;
  });
}

/** Returns a localized token as Intl prints it, for other locales or under `formatLocale`. */
export function layoutToken(name: string): Token | undefined {
  const options = getOwn(LAYOUTS, name)?.[1];
  if (!options) return;
  // Like the other tokens, these are Gregorian and in ASCII digits.
  const gregorian = { ...options, calendar: 'gregory', numberingSystem: 'latn' };
  return {
    shows: hasOption(options, TIME_OPTION) ? 'time' : 'year',
    print: ({ time, locale, call }) =>
      printIntl(
        getIntlFormat(
          gregorian,
          'dateTime',
          locale.tag,
          call.hour12,
          call.region,
          call.settings.features,
        ),
        time,
      ),
  };
}
