import type { FormatCall } from '../settings/call.js';
import type { ResolvedSettings } from '../settings/resolve.js';
import type { Printed, ZoneUse } from './printed.js';

/**
 * What a component shows, and all that it depends on beyond the settings: the viewer's zone, the
 * viewer's locale and the clock. Under `settings.textOnly`, the attributes are not worked out.
 */
export interface FormattedText extends Printed {
  dateTime: string | undefined;
  title: string | undefined;
  /** As `zoneUse` is for the text. */
  titleZoneUse: ZoneUse | undefined;
  /** Whether it is about the present: the clock's, a fixed one, or one that may not be read. */
  usesClock: boolean;
  /** The present that it was worked out for, in epoch milliseconds. */
  validFrom: number | undefined;
  /** For live text: the first moment at which it may differ. */
  validUntil: number | undefined;
  /** For a countdown that has not ended: when it will. */
  endsAt?: number | undefined;
}

/**
 * The shape of each function in the text folder, which components, hooks and the formatter all call.
 * It reports problems to `onError`, and gives nothing for a missing or unusable value.
 */
export type TextFunction<Options, Result = FormattedText> = (
  settings: ResolvedSettings,
  value: unknown,
  options: Options,
) => Result | undefined;

/** Text with no attributes yet, and nothing to do with the present. */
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
