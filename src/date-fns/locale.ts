import type { Locale } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import { errorAbout } from '../core/base/errors.js';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import { languageOf } from '../core/locale/tag.js';
import { note } from '../core/settings/job.js';

/** The date-fns locale for a time. One is always passed, so date-fns' global default has no say. */
export function localeFor(t: SourcedTime): Locale {
  const source = t[SOURCE];
  if (source?.language.dateFns) return source.language.dateFns as Locale;
  if (source && languageOf(t.locale) !== 'en') {
    note(
      source.job,
      errorAbout(
        'invalid-locale',
        t.locale,
        `has no date-fns Locale, so English is shown. Import one from date-fns/locale and give it as locale, or as locales["${t.locale}"].dateFns.`,
      ),
    );
  }
  return enUS;
}
