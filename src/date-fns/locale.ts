import type { Locale } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import { addError, errorAbout } from '../core/base/errors.js';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { languageOf } from '../core/locale/tag.js';

/** The date-fns locale for a time. One is always passed, so date-fns' global default has no say. */
export function dateFnsLocaleFor(t: SourcedTime): Locale {
  const source = t[SOURCE];
  if (source?.locale.dateFns) return source.locale.dateFns as Locale;
  if (source && languageOf(t.locale) !== 'en') {
    addError(
      source.call,
      errorAbout(
        'invalid-locale',
        t.locale,
        `has no date-fns Locale, so English is shown. Import one from date-fns/locale and give it as locale, or as locales["${t.locale}"].dateFns.`,
      ),
    );
  }
  return enUS;
}
