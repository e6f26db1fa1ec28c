import { isMissing } from '../core/base/guards.js';
import { type Formatter, formatterWith } from '../core/formatter.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { Viewer } from '../core/settings/viewer.js';
import { type Assumptions, assumptionsOf, hasOtherViewer, hasServerClock } from './assumptions.js';
import type { SettingsPair } from './keep-up-to-date.js';

/** A formatter, with the one record of what its calls have assumed: its strings cannot say. */
export interface RecordingFormatter {
  formatter: Formatter;
  assumed: Assumptions;
  /** The provider's settings that it was made from. */
  client: ResolvedSettings;
  /** From now on, what no call has used yet is the browser's. */
  endHydration: () => void;
}

export function createRecordingFormatter(
  { server, client }: SettingsPair,
  isHydrating: boolean,
): RecordingFormatter {
  let settings = { ...(isHydrating ? server : client), textOnly: true };
  // A child may be handed the formatter, and call it for the first time when it hydrates, much later.
  const assumed: Assumptions = {
    timeZone: [client.timeZone, client.inputTimeZone].includes('auto')
      ? settings.viewer().timeZone
      : undefined,
    locale: [client.locale, client.formatLocale].includes('auto')
      ? settings.viewer().locale
      : undefined,
    serverClock: false,
  };

  const formatter = formatterWith((format, value, options) => {
    const text = format(settings, value, options);
    if (isMissing(value)) return;
    // A call with no text may have failed because of the server's zone or present.
    const { timeZone, locale, serverClock } = text
      ? assumptionsOf(text, settings, client)
      : { timeZone: settings.viewer().timeZone, serverClock: hasServerClock(settings, client) };
    assumed.timeZone ??= timeZone;
    assumed.locale ??= locale;
    assumed.serverClock ||= serverClock;
    return text;
  });

  // What it has assumed it keeps to, so that its results change only when it is replaced.
  function endHydration(): void {
    const viewer = (): Viewer => ({
      timeZone: assumed.timeZone ?? client.viewer().timeZone,
      locale: assumed.locale ?? client.viewer().locale,
    });
    settings = { ...(assumed.serverClock ? server : client), textOnly: true, viewer };
  }
  return { formatter, assumed, client, endHydration };
}

/** Whether a formatter still gives what a new one would. */
export function isCurrent(
  { assumed, client }: RecordingFormatter,
  settings: SettingsPair,
): boolean {
  return client === settings.client && !assumed.serverClock && !hasOtherViewer(assumed, client);
}
