// The `formatLocale` setting, where it is in another language than `locale`.
//
// Intl takes both words and layout from one locale. So `locale` prints the whole text, and the date
// in it is then swapped for the same date in the region's layout. For en-US with de-DE, "4/16/26,
// 14:22" becomes "16.04.26, 14:22".

import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { DEFAULT_LOCALE, isEnglish } from '../../locale/tag.js';

type Options = Intl.DateTimeFormatOptions;

const SOME_DAY = /* @__PURE__ */ new Date(1e12);

/**
 * Returns the first run of digits and separators in a date: "16.04.26" from "16.04.26 г.". A comma
 * ends the run, because Vietnamese numbers its weekdays: "Thứ 2, 6/4".
 */
function digitsIn(date: string): string {
  return /\p{Nd}[^\p{L},]*\p{Nd}\.?/u.exec(date)?.[0] ?? '';
}

/** Arabic's marks of direction would reverse the order of the numbers in another language's text. */
export function withoutDirectionMarks(text: string): string {
  return text.replace(/\p{Cf}/gu, '');
}

/**
 * Returns what to take out of a text and what to put in its place, given the same date in the
 * language's layout and in the region's. Formats, parts, ranges and the inline scripts all use this.
 */
export function textsToSwap(from: string, to: string, isDigitsOnly?: boolean): [string, string] {
  return isDigitsOnly ? [digitsIn(from), withoutDirectionMarks(digitsIn(to))] : [from, to];
}

function sample(tag: string, options: Options): string {
  return getDateTimeFormat(tag, options, 'UTC').format(SOME_DAY);
}

function isDayFirst(tag: string): boolean {
  const options = { month: 'long', day: 'numeric', calendar: 'gregory' } as const;
  const parts = getDateTimeFormat(tag, options, 'UTC').formatToParts(SOME_DAY);
  return parts.find(({ type }) => type !== 'literal')?.type === 'day';
}

/** Returns the options of the two dates to swap, or `undefined` if the text stays as it is. */
export function chooseSwap(
  tag: string,
  options: Options,
  region: string,
): { from: Options; to: Options; tag: string; isDigitsOnly: boolean } | undefined {
  const { dateStyle, weekday, era, year, month, day } = options;
  if (!dateStyle && !month) return;
  const { calendar, numberingSystem } = getDateTimeFormat(tag, options, 'UTC').resolvedOptions();
  const calendarAndDigits = { calendar, numberingSystem };
  const from = { ...calendarAndDigits, dateStyle, weekday, era, year, month, day };

  const count = dateStyle ? 3 : [year, month, day].filter(Boolean).length;
  const hasAllInDigits = (locale: string, fields: Options): boolean =>
    digitsIn(sample(locale, fields)).match(/\p{Nd}+/gu)?.length === count;
  // A word before the digits belongs to the first of them, as in "R8/4/6" or
  // "thg 4", so those stay.
  if (hasAllInDigits(tag, from) && !/^\p{L}/u.test(sample(tag, { ...from, weekday: undefined }))) {
    // The region's style may name the month where the language's does not.
    // Then digits are asked for.
    const inDigits: Options = dateStyle
      ? { year: 'numeric', month: '2-digit', day: '2-digit' }
      : { year, month: day ?? 'numeric', day };
    const to = [{ dateStyle, year, month, day }, inDigits]
      .map((fields) => ({ ...calendarAndDigits, ...fields }))
      .find((each) => hasAllInDigits(region, each));
    return to && { from, to, tag: region, isDigitsOnly: true };
  }
  // A date with names keeps its language's grammar. Only English has both orders to choose from.
  if (!isEnglish(tag) || isDayFirst(tag) === isDayFirst(region)) return;
  const otherEnglish = isDayFirst(region) ? 'en-001' : DEFAULT_LOCALE;
  return { from, to: from, tag: otherEnglish, isDigitsOnly: false };
}
