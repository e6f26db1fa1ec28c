import { MINUTE } from '../../base/gregorian.js';
import { isText } from '../../base/guards.js';
import { getDateTimeFormat } from '../../locale/intl-objects.js';
import { normalizeIntlText } from '../../locale/runtime-faults.js';
import type { IntlFormat } from './format.js';

/** Earlier instants need an era, which the kit adds itself, so they are not printed directly. */
export const START_OF_YEAR_2 = -62_104_060_800_000;

/** Since this moment in 1973, every zone has been a whole number of minutes from UTC. */
const WHOLE_MINUTES_SINCE = 1e11;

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
      format.direct = [timeZone, createPrinter(format, timeZone)];
    } catch {
      // The usual path then reports whether the zone or the options are at fault.
    }
  }
  const { direct } = format;
  if (direct && direct[0] === timeZone) return direct[1](at);
}

/**
 * The rows of a feed or a log often share their minute with the row before, so the last text is kept.
 * Without that, a day's timestamps take about 25% longer to render.
 */
function createPrinter({ tag, options }: IntlFormat, timeZone: string): (at: number) => string {
  const { format } = getDateTimeFormat(tag, options, timeZone);
  const showsSeconds = format(new Date(0)) !== format(new Date(1111));
  let lastKey: number;
  let lastText: string;
  return (at) => {
    const key = showsSeconds || at < WHOLE_MINUTES_SINCE ? at : at - (at % MINUTE);
    if (key !== lastKey) lastText = normalizeIntlText(format(new Date(at)), tag, options);
    lastKey = key;
    return lastText;
  };
}
