import { MINUTE } from '../../base/gregorian.js';
import { isText } from '../../base/guards.js';
import { getDateTimeFormat, normalizeSpaces } from '../../locale/intl-objects.js';
import type { DirectPrinter, IntlFormat } from './format.js';

export const START_OF_YEAR_2 = -62_104_060_800_000;

/** Since then, every zone has been a whole number of minutes from UTC. */
const START_OF_1973 = 94_694_400_000;

function createPrinter({ tag, options }: IntlFormat, timeZone: string): DirectPrinter {
  const formatter = getDateTimeFormat(tag, options, timeZone);
  const showsSeconds =
    options.second ??
    options.fractionalSecondDigits ??
    (options.timeStyle && options.timeStyle !== 'short');
  // Neighbours in a chat or a log often share their minute, and so their text.
  let lastKey: number | undefined;
  let lastText = '';
  function print(at: number): string {
    const key = showsSeconds || at < START_OF_1973 ? at : at - (at % MINUTE);
    if (key !== lastKey) lastText = normalizeSpaces(formatter.format(new Date(at)));
    lastKey = key;
    return lastText;
  }
  return { timeZone, print };
}

/**
 * Prints an instant in a named zone without placing it, which spares a first page all of that zone's
 * offsets. Only one zone is served so, or a server would build a formatter for each visitor's.
 */
export function printInstant(format: IntlFormat, at: number, timeZone: string): string | undefined {
  // Years before 1 need an era, and a region's layout needs the date by itself.
  if (at < START_OF_YEAR_2 || format.swap) return;
  if (!format.direct && isText(timeZone) && timeZone.includes('/')) {
    try {
      format.direct = createPrinter(format, timeZone);
    } catch {
      // Placing the time finds out whether the zone or the options are at fault.
    }
  }
  if (format.direct && format.direct.timeZone === timeZone) return format.direct.print(at);
}
