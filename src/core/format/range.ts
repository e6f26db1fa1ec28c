import { quote } from '../base/errors.js';
import { isMissing, type Job } from '../settings/job.js';
import type { Definition } from '../types.js';
import { place, type Placed } from '../value/place.js';
import { readValue } from '../value/read.js';
import { timeOnly, Unfit } from '../value/value.js';
import { showsZone } from './intl-options.js';
import { printIntl, wallClockOf } from './intl.js';
import { withFormat } from './pick.js';
import { label } from './print.js';

export function printRange(
  job: Job,
  startInput: unknown,
  endInput: unknown,
  format?: Definition,
): string | undefined {
  if (isMissing(endInput)) return;
  const values = [startInput, endInput].map((input) => {
    const value = readValue(job, input);
    if (value.kind === 'time') throw timeOnly(input);
    return value;
  });
  const table = values.every(({ kind }) => kind === 'date') ? 'date' : 'dateTime';

  return withFormat(job, table, format, ({ print, timeZone, intl }) => {
    const [start, end] = values.map((value) => place(job, value, timeZone)) as [Placed, Placed];
    if (
      (start.epochMilliseconds - end.epochMilliseconds || start.nanosecond - end.nanosecond) > 0
    ) {
      throw new Unfit(startInput, `is after the end, ${quote(endInput)}. Swap them.`);
    }
    const labelled = start.needsLabel ? start : end;
    if (intl && canShare(intl.options, start, end)) {
      return label(printIntl(intl, start, end), labelled);
    }
    const first = print(start, job);
    const last = print(end, job);
    const isOne = first === last && (!intl || start.epochMilliseconds === end.epochMilliseconds);
    return label(isOne ? first : `${first} – ${last}`, labelled);
  });
}

/**
 * Intl prints a range with one zone name and no era, which must then be true of both ends. It would
 * also take the two 1:30s of a night on which the clocks go back for one time.
 */
function canShare(options: Intl.DateTimeFormatOptions, start: Placed, end: Placed): boolean {
  return (
    start.year > 0 &&
    +wallClockOf(start) < +wallClockOf(end) &&
    start.zone === end.zone &&
    (start.offsetSeconds === end.offsetSeconds || !showsZone(options))
  );
}
