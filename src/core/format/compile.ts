import { leftOut } from '../base/left-out.js';
import { getIntlFormat } from '../intl/format.js';
import { printIntl } from '../intl/print.js';
import type { FormatCall } from '../settings/call.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import { compileCustom, type CustomFormat } from './compile-custom.js';
import type { CompiledFormat } from './compiled-format.js';

function isCustom(definition: FormatDefinition): definition is CustomFormat {
  return (
    typeof definition !== 'object' || ['pattern', 'text', 'error'].some((key) => key in definition)
  );
}

export function compileFormat(
  definition: FormatDefinition,
  table: TableName,
  call: FormatCall,
): CompiledFormat {
  if (isCustom(definition)) {
    if (typeof DATELINE_WITHOUT_PATTERNS === 'undefined') return compileCustom(definition);
    throw leftOut('patterns', 'invalid-format', 'A format that is not Intl options');
  }
  const intl = getIntlFormat(definition, table, call.locale.tag, call.hour12, call.region);
  return {
    print: (time) => ({ text: printIntl(intl, time), shows: intl.shows }),
    shows: intl.shows,
    timeZone: definition.timeZone,
    intl,
    pinned: undefined,
    usesViewerLocale: false,
  };
}
