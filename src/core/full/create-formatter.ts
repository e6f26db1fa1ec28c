import { runnerFor } from '../methods/create-formatter.js';
import { formatterWith } from '../methods/formatter.js';
import type { SettingsSource } from '../settings/follow.js';
import type { Formatter } from '../types/formatter.js';
import type { Settings } from '../types/settings.js';
import { ALL_FEATURES } from './features.js';
import { ALL_METHODS } from './methods.js';

/**
 * Creates a formatter for code outside React components. It is cheap enough to create one per
 * request. If the settings are a function, that is called for each value, so the formatter can
 * follow a store or a request.
 *
 * @example
 * createFormatter({ locale: 'en-GB', timeZone: 'Europe/London' }).dateTime('2013-11-03T19:22Z');
 * // → "3 Nov 2013, 19:22"
 *
 * const user = { locale: 'de' };
 * const dates = createFormatter(() => ({ locale: user.locale }));
 * dates.date('2013-11-03');
 * // → "03.11.2013"
 */
export function createFormatter(settings?: SettingsSource<Settings>): Formatter {
  return formatterWith(runnerFor(settings, ALL_FEATURES), ALL_METHODS);
}
