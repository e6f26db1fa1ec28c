// Dates and times: the entry functions of `FormattedDate`, `FormattedTime` and `FormattedDateTime`.

import {
  type FormattedText,
  type TextFunction,
  toFormattedText,
} from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import { checkTimestampOptions } from '../settings/common-mistakes.js';
import { checkedWhereUsed, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { TableName } from '../types/formats.js';
import type { DateOptions } from '../types/options.js';
import { readValue } from '../value/read.js';
import { withAttributes } from './attributes.js';

export const DATE_CHECKS: OptionChecks<DateOptions<TableName>> = {
  ...FORMAT_CHECKS,
  format: checkedWhereUsed,
};

/**
 * Creates the entry function for one table of formats. The formatter passes no `addAttributes`, so
 * that an app with no components does not bundle the code for attributes.
 */
export function formatFromTable<Table extends TableName>(
  table: Table,
  addAttributes?: typeof withAttributes,
): TextFunction<DateOptions<Table>> {
  function run(call: FormatCall<DateOptions<Table>>, input: unknown): FormattedText {
    checkTimestampOptions(call);
    const value = readValue(call, input);
    const formatted = toFormattedText(call, printValue(call, table, value, call.options.format));
    return addAttributes ? addAttributes(call, value, formatted) : formatted;
  }
  return (settings, input, options) => withErrorReporting(settings, input, options, run);
}

export const formatDate = /* @__PURE__ */ formatFromTable('date', withAttributes);
export const formatTime = /* @__PURE__ */ formatFromTable('time', withAttributes);
export const formatDateTime = /* @__PURE__ */ formatFromTable('dateTime', withAttributes);
