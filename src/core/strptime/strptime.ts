import { invalidValue } from '../base/errors.js';
import { withErrorReporting } from '../settings/call.js';
import { resolveStrictSettings } from '../settings/resolve.js';
import type { Settings } from '../types/settings.js';
import { MAX_TEXT_LENGTH } from '../value/value.js';
import { assemble } from './assemble.js';
import { scan } from './scan.js';

/**
 * The options of `strptime`: the language of the names in the text.
 *
 * @example
 * const options: StrptimeOptions = { locale: 'de' };
 */
export type StrptimeOptions = Pick<Settings, 'locale' | 'locales'>;

/**
 * Parses text with a pattern of Ruby's directives. It returns ISO text for what the pattern
 * describes: a date, a time of day, a wall-clock time or an instant.
 *
 * @throws {DatelineError} if the text does not match, names no real date, or has a date with no year.
 * @example
 * strptime('03-02-2001', '%d-%m-%Y');
 * // → "2001-02-03"
 */
export function strptime(text: string, pattern: string, options?: StrptimeOptions): string {
  if (typeof text !== 'string' || !text || text.length > MAX_TEXT_LENGTH) {
    throw invalidValue(text, 'cannot be read. Give text of 1 to 256 characters.');
  }
  return withErrorReporting(resolveStrictSettings(options), text, {}, ({ locale }) =>
    assemble(text, scan(text, pattern, locale), locale),
  )!;
}
