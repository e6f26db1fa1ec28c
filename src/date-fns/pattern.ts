import { format } from 'date-fns/format';
import { invalidFormat } from '../core/base/errors.js';
import { formatsByPattern } from '../core/format/compile-custom.js';
import { SOURCE, type SourcedTime } from '../core/format/zoned-time.js';
import type { FormatFunction } from '../core/types/formats.js';
import { missingDateError, missingYearError } from '../core/value/value.js';
import { dateFnsOptionsFor } from './locale.js';
import { atOffset } from './zoned-date.js';

const QUOTED = /'[^']*'/g;
const DATE_TOKEN = /[GyYRuQqMLwIdDEiecPtT]/;
const YEAR_TOKEN = /[GyYRuwIDEiecPtT]/;
const TIME_TOKEN = /[abBhHKkmsSp]/;
const ZONE_OR_EPOCH_TOKEN = /[XxOztT]|ppp/;
const ZONE_TOKEN = /[XxOz]+|(ppp+)/g;

function print(pattern: string, t: SourcedTime): string {
  let tokens = pattern;
  const source = t[SOURCE];
  const value = source?.time.value;
  const letters = pattern.replace(QUOTED, '');
  if (source) {
    source.shownFields.time ||= TIME_TOKEN.test(letters);
    source.shownFields.zone ||= ZONE_OR_EPOCH_TOKEN.test(letters);
  }
  if (value?.partial === 'month-day' && YEAR_TOKEN.test(letters))
    throw missingYearError(value.input);
  if (value?.kind === 'time') {
    if (DATE_TOKEN.test(letters)) throw missingDateError(value.input);
    // A time of day has no zone to show.
    tokens = pattern
      .replace(/'[^']*'|[^']+/g, (run) =>
        run.startsWith("'")
          ? run
          : run.replace(ZONE_TOKEN, (_, long?: string) => (long ? 'pp' : '')),
      )
      .trim();
  }
  try {
    const { epochMilliseconds, offsetSeconds } = source?.time ?? t;
    const date = atOffset(epochMilliseconds, offsetSeconds);
    return tokens && format(date, tokens, dateFnsOptionsFor(t));
  } catch (error) {
    const cause = (error as Error).message;
    throw invalidFormat(pattern, `is not a date-fns pattern. Correct it: ${cause}`, error);
  }
}

const formatFor = /* @__PURE__ */ formatsByPattern(print);

/**
 * Creates a format from a date-fns pattern. The same pattern returns the same function, so it
 * can be written inline. For a language other than English, give a date-fns `Locale` as
 * `locale` or in `locales`.
 *
 * @example
 * <FormattedDate value="2013-11-03" format={dateFns('PPPP')} />
 * // → "Sunday, November 3rd, 2013"
 */
export function dateFns(pattern: string): FormatFunction {
  return formatFor(pattern);
}
