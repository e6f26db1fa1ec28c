// Intl takes words and layout from one locale. For a formatLocale in another language, the locale prints
// the whole text, and its date is then swapped for the same date in the region's layout.

import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { DEFAULT_LOCALE, isEnglish } from '../../locale/tag.js';

type Options = Intl.DateTimeFormatOptions;

const SOME_DAY = /* @__PURE__ */ new Date(1e12);

/**
 * The first stretch of digits and separators in a date: "16.04.26", from "16.04.26 г.". A comma ends
 * it, since Vietnamese numbers its weekdays: "Thứ 2, 6/4".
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
  const parts = getDateTimeFormat(
    tag,
    { month: 'long', day: 'numeric', calendar: 'gregory' },
    'UTC',
  ).formatToParts(SOME_DAY);
  return parts.find(({ type }) => type !== 'literal')?.type === 'day';
}

/** Which date to swap for which, if any. */
export function chooseSwap(
  tag: string,
  options: Options,
  region: string,
): { own: Options; wanted: Options; tag: string; isDigitsOnly: boolean } | undefined {
  const { dateStyle, weekday, era, year, month, day } = options;
  if (!dateStyle && !month) return;
  const { calendar, numberingSystem } = getDateTimeFormat(tag, options, 'UTC').resolvedOptions();
  const calendarAndDigits = { calendar, numberingSystem };
  const own = { ...calendarAndDigits, dateStyle, weekday, era, year, month, day };

  const count = dateStyle ? 3 : [year, month, day].filter(Boolean).length;
  const hasAllInDigits = (locale: string, fields: Options): boolean =>
    digitsIn(sample(locale, fields)).match(/\p{Nd}+/gu)?.length === count;
  // A word before the numbers belongs to the first of them: an era, as in "R8/4/6", or "thg 4".
  if (hasAllInDigits(tag, own) && !/^\p{L}/u.test(sample(tag, { ...own, weekday: undefined }))) {
    // The region's own style may have names, where the language's has none.
    const inDigits: Options = dateStyle
      ? { year: 'numeric', month: '2-digit', day: '2-digit' }
      : { year, month: day ?? 'numeric', day };
    const wanted = [{ dateStyle, year, month, day }, inDigits]
      .map((fields) => ({ ...calendarAndDigits, ...fields }))
      .find((each) => hasAllInDigits(region, each));
    return wanted && { own, wanted, tag: region, isDigitsOnly: true };
  }
  if (isEnglish(tag) && isDayFirst(tag) !== isDayFirst(region))
    return {
      own,
      wanted: own,
      tag: isDayFirst(region) ? 'en-001' : DEFAULT_LOCALE,
      isDigitsOnly: false,
    };
}
