import { printValue } from '../core/format/print.js';
import type { Job } from '../core/settings/job.js';
import type { DateValue, Format, FormatOptions, Shown, TableName } from '../core/types.js';
import { dateTimeAttribute } from '../core/value/place.js';
import { readValue } from '../core/value/read.js';

export interface FormattedProps<Table extends TableName> extends FormatOptions {
  /** A Date, an epoch, text, or an object from Temporal or a date library. */
  value: DateValue;
  /** A name, a strftime pattern, Intl options, a pinned pattern or a function. */
  format?: Format<Table> | undefined;
}

/** What FormattedDate, FormattedTime and FormattedDateTime show. */
export function showFormatted(table: TableName, job: Job<FormattedProps<TableName>>): Shown {
  const value = readValue(job, job.options.value);
  return {
    text: printValue(job, table, value, job.options.format),
    dateTime: dateTimeAttribute(job, value),
  };
}
