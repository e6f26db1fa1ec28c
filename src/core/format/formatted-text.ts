import type { FormatCall } from '../settings/call.js';
import type { ResolvedSettings } from '../settings/resolve.js';
import type { Printed, ZoneTrace } from './printed.js';

/** What a result depends on besides the settings: the viewer's zone, the viewer's locale and the clock. */
export interface Dependencies {
  /** Whether it would differ for a viewer in some other zone. */
  usesViewerZone: boolean;
  usesViewerLocale: boolean;
  /** Whether it is about the present, even if a date stands in for it on a cached page. */
  usesClock?: boolean;
  /** The present that it was computed for, in epoch milliseconds. */
  validFrom?: number | undefined;
  /** The first moment at which it may differ. Only a live result has one. */
  validUntil?: number | undefined;
  /** The moment at which a countdown ends, if it has not ended yet. */
  endsAt?: number | undefined;
  /** The same moment, once the countdown has ended. */
  endedAt?: number | undefined;
}

/** Everything that a component shows. */
export interface FormattedText extends Printed, Dependencies {
  /** The `dateTime` attribute. It and the title are left out under `settings.textOnly`. */
  dateTime: string | undefined;
  title: string | undefined;
  /** It is `undefined` if the title is the same in every zone. */
  titleZoneTrace: ZoneTrace | undefined;
}

/** The result of a hook such as `useNow`, which has no text. */
export interface Computed<Value> extends Dependencies {
  value: Value;
}

/**
 * The entry function of one kind of text, such as `formatRange`. Components, hooks and the formatter all call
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
    zoneTrace: printed.zoneTrace,
    usesViewerZone: !!printed.zoneTrace,
    usesViewerLocale: call.usesViewerLocale || printed.usesViewerLocale,
    dateTime: undefined,
    title: undefined,
    titleZoneTrace: undefined,
    usesClock: false,
    validFrom: undefined,
    validUntil: undefined,
  };
}

export function setTitle(formatted: FormattedText, title: Printed): void {
  formatted.title = title.text;
  formatted.titleZoneTrace = title.zoneTrace;
  formatted.usesViewerZone ||= !!title.zoneTrace;
  formatted.usesViewerLocale ||= title.usesViewerLocale;
}

/** Starts a result that has no text. The caller adds any use of the clock. */
export function toComputed<Value>(
  { usesViewerLocale }: FormatCall,
  value: Value,
  usesViewerZone: boolean,
): Computed<Value> {
  return { value, usesViewerZone, usesViewerLocale };
}
