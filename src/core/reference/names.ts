import { getDateTimeFormat } from '../locale/intl-objects.js';
import { type FormatCall, runStrictly } from '../settings/call.js';
import { checkOption, oneOf } from '../settings/options.js';
import { namesIn } from '../settings/resolve-locale.js';
import { firstDayOfWeek } from '../settings/week-start.js';
import type { Settings } from '../types/settings.js';

/**
 * The options of `monthNames` and `weekdayNames`. What `useDateSettings` returns can be spread into them.
 *
 * @example
 * const options: NameOptions = { locale: 'de', width: 'short' };
 */
export interface NameOptions extends Pick<
  Settings,
  'locale' | 'formatLocale' | 'weekStartsOn' | 'locales'
> {
  /**
   * How the names are written: `January`, `Jan` or `J`.
   * @default "long"
   */
  width?: 'long' | 'short' | 'narrow' | undefined;
}

const CHECKS = { width: /* @__PURE__ */ oneOf('long', 'short', 'narrow') };

/** Returns the names in the order of the locale's lists: from January, or from Sunday. */
function listNames(call: FormatCall<NameOptions>, field: 'month' | 'weekday'): readonly string[] {
  const width = checkOption(call, CHECKS, 'width', call.options.width) ?? 'long';
  const isMonth = field === 'month';
  if (width === 'long') return namesIn(call.locale, isMonth ? 'months' : 'weekdays');
  if (width === 'short') return namesIn(call.locale, isMonth ? 'shortMonths' : 'shortWeekdays');

  const options = { [field]: width, calendar: 'gregory', numberingSystem: 'latn' };
  const { format } = getDateTimeFormat(call.locale.tag, options, 'UTC');
  // 2023 starts on a Sunday.
  return Array.from({ length: isMonth ? 12 : 7 }, (_, index) =>
    format(new Date(isMonth ? Date.UTC(2023, index) : Date.UTC(2023, 0, 1 + index))),
  );
}

/**
 * Returns the twelve Gregorian months from January on, in the form that a name has when it stands alone.
 *
 * @throws {DatelineError} for a bad option.
 * @example
 * monthNames({ locale: 'ru' })[0];
 * // → "январь"
 */
export function monthNames(options?: NameOptions): string[] {
  return runStrictly(options, (call) => [...listNames(call, 'month')]);
}

/**
 * Returns the seven days of the week, starting with the first day in that locale or with `weekStartsOn`.
 *
 * @throws {DatelineError} for a bad option.
 * @example
 * weekdayNames({ locale: 'de', width: 'short' }).join(' ');
 * // → "Mo Di Mi Do Fr Sa So"
 */
export function weekdayNames(options?: NameOptions): string[] {
  return runStrictly(options, (call) => {
    const names = listNames(call, 'weekday');
    const first = firstDayOfWeek(call);
    return [...names.slice(first), ...names.slice(0, first)];
  });
}
