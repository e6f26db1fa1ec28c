import { type Computed, toComputed } from '../format/formatted-text.js';
import { isHour12 } from '../format/intl/format.js';
import { getDateTimeFormat } from '../locale/intl-objects.js';
import {
  hasIntlData,
  isDateFnsLocale,
  isSameLanguage,
  languageOf,
  parseLocaleList,
  toIntlTag,
} from '../locale/tag.js';
import { withErrorReporting } from '../settings/call.js';
import { ANY_REGION } from '../settings/features.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import { type ResolvedSettings, resolveSettings } from '../settings/resolve.js';
import { expireViewerInWorker } from '../settings/viewer.js';
import { firstDayOfWeek } from '../settings/week-start.js';
import type { Settings } from '../types/settings.js';
import type { Weekday } from '../types/values.js';
import { displayZoneName, zoneFor } from '../value/place.js';
import { createValue } from '../value/value.js';
import { currentZoneName } from '../zone/current-names.js';
import { UTC } from '../zone/zone.js';
import { listedCustoms } from './missing-languages.js';

/**
 * What the kit has decided from its settings, for an app's own date picker, calendar or settings screen.
 *
 * @example
 * const isSundayFirst = ({ weekStartsOn }: DateSettings): boolean => weekStartsOn === 0;
 */
export interface DateSettings {
  /** The BCP 47 tag of the language in use. */
  readonly locale: string;
  /** The tag of the regional format. If none is set, it is the `locale`. */
  readonly formatLocale: string;
  /** An IANA name, `"UTC"` or an offset. The viewer's own zone has its current IANA name. */
  readonly timeZone: string;
  /** Whether times are on a 12-hour clock. */
  readonly hour12: boolean;
  /** The first day of the week, from 0 for Sunday to 6 for Saturday. */
  readonly weekStartsOn: Weekday;
  /** The order of the day, the month and the year in a short date of the regional format. */
  readonly dateOrder: 'DMY' | 'MDY' | 'YMD';
}

export function readDateSettings(settings: ResolvedSettings): Computed<DateSettings> {
  // Settings have no value to show, and `withErrorReporting` skips a missing one, so `true` stands in.
  return withErrorReporting(settings, true, {}, (call) => {
    // Under the zone "input", a value that brings no zone of its own is in `inputTimeZone`.
    const zoneName = displayZoneName(call, createValue(0, 'instant', 0));
    const { name } = zoneFor(call, zoneName) ?? UTC;
    const locale = tagToReport(settings, settings.locale, call.locale) ?? call.locale.tag;
    const region =
      call.formatLocale && tagToReport(settings, settings.formatLocale, call.formatLocale);
    const isUsable = region && ('findSwap' in settings.features || isSameLanguage(locale, region));
    const formatLocale = isUsable ? region : locale;
    // Chromium has the months of yo-BJ, but not the patterns that it inherits from yo.
    const hasPatterns = hasIntlData(formatLocale) && hasIntlData(languageOf(formatLocale));
    const listed = hasPatterns ? undefined : listedCustoms(formatLocale);
    const hourCycle = /-hc-h(\d)/.exec(formatLocale)?.[1];
    const dateSettings = {
      locale,
      formatLocale,
      timeZone: zoneName === 'auto' ? currentZoneName(name) : name,
      hour12: listed
        ? (call.hour12 ?? (hourCycle ? hourCycle === '1' : listed.hour12))
        : isHour12(call, call.locale.tag),
      weekStartsOn: firstDayOfWeek({
        ...call,
        locale: withTag(call.locale, locale),
        formatLocale: call.formatLocale && withTag(call.formatLocale, region),
      }),
      dateOrder: listed?.dateOrder ?? dateOrderIn(formatLocale),
    };
    return toComputed(call, dateSettings, zoneName === 'auto');
  })!;
}

/**
 * Returns the tag that a server would choose. In a browser that lacks the most preferred language, that
 * is not the one which the texts are printed in.
 */
function tagToReport(
  settings: ResolvedSettings,
  asked: Settings['locale'],
  { supportedTag }: ResolvedLocale,
): string | undefined {
  const viewer = asked === 'auto' ? settings.viewer() : undefined;
  const list = isDateFnsLocale(asked)
    ? asked.code
    : `${viewer?.preferred ?? viewer?.locale ?? asked}`;
  for (const written of parseLocaleList(list).filter(toIntlTag)) {
    if (hasIntlData(written)) break;
    const [tag] = Intl.getCanonicalLocales(written.replaceAll('_', '-'));
    if (listedCustoms(tag!)) return tag;
  }
  return supportedTag;
}

/** Returns a locale with the tag of a listed language, if it stands in for one. */
function withTag(locale: ResolvedLocale, tag: string | undefined): ResolvedLocale {
  return tag && !hasIntlData(tag) ? { ...locale, supportedTag: tag } : locale;
}

function dateOrderIn(tag: string): DateSettings['dateOrder'] {
  const options = { dateStyle: 'short', calendar: 'gregory', numberingSystem: 'latn' } as const;
  // `formatToParts` is not safe with a year on Node 20, so the three fields are told by their digits.
  const text = getDateTimeFormat(tag, options, 'UTC').format(new Date('2033-11-22'));
  const first = /33|11|22/.exec(text)?.[0];
  return first === '33' ? 'YMD' : first === '11' ? 'MDY' : 'DMY';
}

/**
 * Returns what some settings come to, with every default filled in. In React, `useDateSettings` returns
 * the same for the provider. A bad setting is reported to `onError` and left out.
 *
 * @example
 * resolveDateSettings({ locale: 'en-US', formatLocale: 'de-DE' }).dateOrder;
 * // → "DMY"
 */
export function resolveDateSettings(settings?: Settings): DateSettings {
  expireViewerInWorker();
  return readDateSettings(resolveSettings([settings ?? {}, { features: [ANY_REGION] }])).value;
}
