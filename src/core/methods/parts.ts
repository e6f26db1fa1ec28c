import { formatPartsOf } from '../date/parts.js';
import type { DatePart, TableName } from '../types/formats.js';
import { withFormatOption } from './arguments.js';
import type { FormatterMethod } from './formatter.js';

/**
 * Adds `dateParts`, `timeParts` and `dateTimeParts` to a formatter.
 *
 * @example
 * import { createFormatter, partsMethods } from 'react-dateline/mini';
 * createFormatter({}, [partsMethods]).dateParts('2013-11-03')[0]?.value;
 * // → "Nov"
 */
export const partsMethods: FormatterMethod<'dateParts' | 'timeParts' | 'dateTimeParts'> = {
  names: ['dateParts', 'timeParts', 'dateTimeParts'],
  addTo(formatter, run) {
    const methodFor =
      (table: TableName) =>
      (value: unknown, format?: unknown, options?: unknown): DatePart[] =>
        run(formatPartsOf(table), value, withFormatOption(format, options))?.parts ?? [];
    formatter.dateParts = methodFor('date');
    formatter.timeParts = methodFor('time');
    formatter.dateTimeParts = methodFor('dateTime');
  },
};
