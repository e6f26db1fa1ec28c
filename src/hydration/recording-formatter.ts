import { isMissing } from '../core/base/guards.js';
import type { TextRunner } from '../core/methods/formatter.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { Viewer } from '../core/settings/viewer.js';
import { type Assumptions, assumptionsOf, hasOtherViewer, hasServerClock } from './assumptions.js';
import type { SettingsPair } from './keep-up-to-date.js';

/**
 * A formatter with a record of what its calls have assumed, since the strings that
 * it returns cannot say.
 */
export interface RecordingFormatter {
  run: TextRunner;
  /** The objects that an app gets, by the names of their methods. They all call `run`. */
  formatters: Map<string, object>;
  assumed: Assumptions;
  /** The provider's settings that it was made from. */
  client: ResolvedSettings;
  /** After this, whatever no call has assumed yet comes from the browser. */
  endHydration: () => void;
}

export function createRecordingFormatter(
  { server, client }: SettingsPair,
  isHydrating: boolean,
): RecordingFormatter {
  let settings = { ...(isHydrating ? server : client), textOnly: true };
  // A child may get the formatter as a prop and first call it much later, when it hydrates. So an
  // "auto" zone or locale counts as assumed from the start.
  const assumed: Assumptions = {
    timeZone: [client.timeZone, client.inputTimeZone].includes('auto')
      ? settings.viewer().timeZone
      : undefined,
    locale: [client.locale, client.formatLocale].includes('auto')
      ? settings.viewer().locale
      : undefined,
    serverClock: false,
  };

  const run: TextRunner = (format, value, options) => {
    const text = format(settings, value, options);
    if (!text && isMissing(value)) return;
    // A call with no text may have failed because of the server's zone or present.
    const { timeZone, locale, serverClock } = text
      ? assumptionsOf(text, settings, client)
      : { timeZone: settings.viewer().timeZone, serverClock: hasServerClock(settings, client) };
    assumed.timeZone ??= timeZone;
    assumed.locale ??= locale;
    assumed.serverClock ||= serverClock;
    return text;
  };

  // It keeps to what it has assumed, so that its results change only when it is
  // replaced by a new object.
  function endHydration(): void {
    const viewer = (): Viewer => ({
      timeZone: assumed.timeZone ?? client.viewer().timeZone,
      locale: assumed.locale ?? client.viewer().locale,
    });
    settings = { ...(assumed.serverClock ? server : client), textOnly: true, viewer };
  }
  return { run, formatters: new Map(), assumed, client, endHydration };
}

/** Returns whether a formatter still returns what a new one would. */
export function isCurrent(
  { assumed, client }: RecordingFormatter,
  settings: SettingsPair,
): boolean {
  return client === settings.client && !assumed.serverClock && !hasOtherViewer(assumed, client);
}
