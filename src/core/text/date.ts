import {
  type FormattedText,
  type TextFunction,
  toFormattedText,
} from '../format/formatted-text.js';
import { printValue } from '../format/print.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import { checkedElsewhere, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { TableName } from '../types/formats.js';
import type { DateOptions } from '../types/options.js';
import { readValue } from '../value/read.js';
import { withAttributes } from './attributes.js';

export const DATE_CHECKS: OptionChecks<DateOptions<TableName>> = {
  ...FORMAT_CHECKS,
  format: checkedElsewhere,
};

function formatFromTable<Table extends TableName>(table: Table): TextFunction<DateOptions<Table>> {
  function work(call: FormatCall<DateOptions<Table>>, input: unknown): FormattedText {
    const value = readValue(call, input);
    const printed = printValue(call, table, value, call.options.format);
    return withAttributes(call, value, toFormattedText(call, printed));
  }
  return (settings, input, options) => withErrorReporting(settings, input, options, work);
}

export const formatDate = /* @__PURE__ */ formatFromTable('date');
export const formatTime = /* @__PURE__ */ formatFromTable('time');
export const formatDateTime = /* @__PURE__ */ formatFromTable('dateTime');
