import { errorAbout } from '../base/errors.js';
import type { Job } from '../settings/job.js';
import type { Definition, TableName } from '../types.js';
import { place, type Placed } from '../value/place.js';
import { timeOnly, type Value } from '../value/value.js';
import { withFormat } from './pick.js';

/** Prints a value with a format from one table. */
export function printValue(job: Job, table: TableName, value: Value, format?: Definition): string {
  if (value.kind === 'time' && table !== 'time') throw timeOnly(value.input);
  if (value.kind === 'date' && table === 'time') {
    throw errorAbout('invalid-value', value.input, 'has no time. Add one, or show it as a date.');
  }
  return withFormat(job, table, format, ({ print, timeZone }) => {
    const time = place(job, value, timeZone);
    return label(print(time, job), time);
  });
}

/** Says so where UTC stands in for an unusable zone. */
export function label(text: string, time: Placed): string {
  return time.needsLabel && !text.includes('UTC') ? `${text} UTC` : text;
}
