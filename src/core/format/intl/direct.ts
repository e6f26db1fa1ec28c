import { isText } from '../../base/guards.js';
import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { normalizeIntlText } from '../../locale/runtime-faults.js';
import type { IntlFormat } from './format.js';

/** Earlier instants need an era, which the kit adds itself, so they are not printed directly. */
export const START_OF_YEAR_2 = -62_104_060_800_000;

/**
 * A fast path that lets Intl print an instant in a named zone, so that the kit need not look up the
 * zone's offsets first. Without it, the first page of a process takes about 40% longer. A format
 * has it for only one zone, or a server would build a formatter for every visitor's. It returns
 * `undefined` where it does not apply.
 */
export function printInstant(format: IntlFormat, at: number, timeZone: string): string | undefined {
  if (at < START_OF_YEAR_2 || format.swap) return;
  if (!format.direct && isText(timeZone) && timeZone.includes('/')) {
    try {
      format.direct = [timeZone, getDateTimeFormat(format.tag, format.options, timeZone)];
    } catch {
      // The usual path then reports whether the zone or the options are at fault.
    }
  }
  const { direct } = format;
  if (direct && direct[0] === timeZone)
    return normalizeIntlText(direct[1].format(new Date(at)), format.tag);
}
