import type { FormatCall } from '../settings/call.js';
import type { ResolvedSettings } from '../settings/resolve.js';
import type { Printed, ZoneUse } from './printed.js';

/**
 * Everything that a component shows, and everything besides the settings that it depends on: the
 * viewer's zone, the viewer's locale and the clock.
 */
export interface FormattedText extends Printed {
  /** The `dateTime` attribute. It and the title are left out under `settings.textOnly`. */
  dateTime: string | undefined;
  title: string | undefined;
  /** How the title depends on the viewer's zone. */
  titleZoneUse: ZoneUse | undefined;
  /** Whether the text is about the present, even if a date stands in for it on a cached page. */
  usesClock: boolean;
  /** The present that the text was printed for, in epoch milliseconds. */
  validFrom: number | undefined;
  /** The first moment at which the text may differ. Only live text has it. */
  validUntil: number | undefined;
  /** The moment at which a countdown ends, if it has not ended yet. */
  endsAt?: number | undefined;
  /** The same moment, once the countdown has ended. */
  endedAt?: number | undefined;
}

/**
 * The entry function of a feature, such as `formatRange`. Components, hooks and the formatter all call
 * these. It reports problems to `onError`, and returns `undefined` for a missing or unusable value.
 */
export type TextFunction<Options, Result = FormattedText> = (
  settings: ResolvedSettings,
  value: unknown,
  options: Options,
) => Result | undefined;

/** Starts a result from printed text. The caller adds any attributes, and any use of the clock. */
export function toFormattedText(call: FormatCall, printed: Printed): FormattedText {
  return {
    text: printed.text,
    zoneUse: printed.zoneUse,
    usesViewerLocale: call.usesViewerLocale || printed.usesViewerLocale,
    dateTime: undefined,
    title: undefined,
    titleZoneUse: undefined,
    usesClock: false,
    validFrom: undefined,
    validUntil: undefined,
  };
}

export function setTitle(formatted: FormattedText, title: Printed): void {
  formatted.title = title.text;
  formatted.titleZoneUse = title.zoneUse;
  formatted.usesViewerLocale ||= title.usesViewerLocale;
}

/** Returns whether the text or its title would differ for a viewer in some other zone. */
export function usesViewerZone({ zoneUse, titleZoneUse }: FormattedText): boolean {
  return !!(zoneUse ?? titleZoneUse);
}
