import type { Format, TableName } from '../format/formats.js';
import { printValue } from '../format/print.js';
import { type FormatCall, withErrorReporting } from '../settings/call.js';
import { checkedElsewhere, FORMAT_CHECKS, type OptionChecks } from '../settings/options.js';
import type { FormatOptions } from '../settings/settings.js';
import { readValue } from '../value/read.js';
import { withAttributes } from './attributes.js';
import type { FormattedText, TextFunction } from './formatted-text.js';

export interface DateOptions<Table extends TableName> extends FormatOptions {
  /** A name, a strftime pattern, Intl options, a pinned pattern or a function. */
  format?: Format<Table> | undefined;
}

export const DATE_CHECKS: OptionChecks<DateOptions<TableName>> = {
  ...FORMAT_CHECKS,
  format: checkedElsewhere,
};

function formatFromTable<Table extends TableName>(table: Table): TextFunction<DateOptions<Table>> {
  function work(call: FormatCall<DateOptions<Table>>, input: unknown): FormattedText {
    const value = readValue(call, input);
    return withAttributes(call, value, {
      text: printValue(call, table, value, call.options.format),
    });
  }
  return (settings, input, options) => withErrorReporting(settings, input, options, work);
}

export const formatDate = /* @__PURE__ */ formatFromTable('date');
export const formatTime = /* @__PURE__ */ formatFromTable('time');
export const formatDateTime = /* @__PURE__ */ formatFromTable('dateTime');
