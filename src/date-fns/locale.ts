import type { Locale } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import { addError, invalidLocale } from '../core/base/errors.js';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { languageOf } from '../core/locale/tag.js';
import type { Weekday } from '../core/types/values.js';

/**
 * Returns the date-fns locale for a time. There always is one, so date-fns' global
 * default is never used.
 */
function dateFnsLocaleFor(t: SourcedTime): Locale {
  const source = t[SOURCE];
  if (source?.locale.dateFns) return source.locale.dateFns as Locale;
  if (source && languageOf(t.locale) !== 'en') {
    const problem = `has no date-fns Locale, so English is shown. Import one from date-fns/locale and give it as locale, or as locales["${t.locale}"].dateFns.`;
    addError(source.call, invalidLocale(t.locale, problem));
  }
  return enUS;
}

/** Returns the options for a date-fns function. With no `weekStartsOn`, its locale decides. */
export function dateFnsOptionsFor(t: SourcedTime): { locale: Locale; weekStartsOn?: Weekday } {
  return { locale: dateFnsLocaleFor(t), weekStartsOn: t[SOURCE]?.call.weekStartsOn };
}
