import { withErrorReporting } from '../../settings/call.js';
import { resolveStrictSettings } from '../../settings/resolve.js';
import type { FormatOptions } from '../../types/options.js';
import type { Settings } from '../../types/settings.js';
import type { DateValue } from '../../types/values.js';
import { placeValue } from '../../value/place.js';
import { readValue } from '../../value/read.js';
import { compilePattern } from './compile.js';

/**
 * The options of `strftime`.
 *
 * @example
 * const options: StrftimeOptions = { locale: 'fr', timeZone: 'Europe/Paris' };
 */
export interface StrftimeOptions extends FormatOptions, Pick<Settings, 'locales' | 'features'> {}

/**
 * Formats a value with a pattern, as Ruby's `strftime` does. It returns `""` for a missing value.
 * It needs no `patterns`, but a value such as `"Nov 3, 2013"` needs `features: [looseValues]`.
 *
 * @throws {DatelineError} where a formatter would report to `onError`.
 * @example
 * strftime('2013-11-03T19:22:18Z', '%b %o, %-l:%M%P %Z', { timeZone: 'America/New_York' });
 * // → "Nov 3rd, 2:22pm EST"
 */
export function strftime(value: DateValue, pattern: string, options?: StrftimeOptions): string {
  const text = withErrorReporting(resolveStrictSettings(options), value, {}, (call) =>
    compilePattern(pattern).print(placeValue(call, readValue(call, value)), call.locale),
  );
  return text ?? '';
}
