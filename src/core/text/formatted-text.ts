import type { ResolvedSettings } from '../settings/resolve.js';

/** What a component shows. Under `settings.textOnly`, the attributes are not worked out. */
export interface FormattedText {
  text: string;
  dateTime?: string | undefined;
  title?: string | undefined;
  /** For text read off the clock: when it was read, in epoch milliseconds. */
  validFrom?: number | undefined;
  /** The first moment at which such text may differ. */
  validUntil?: number | undefined;
}

/**
 * The shape of each function in this folder, which components, hooks and the formatter all call.
 * It reports problems to `onError`, and gives nothing for a missing or unusable value.
 */
export type TextFunction<Options> = (
  settings: ResolvedSettings,
  value: unknown,
  options: Options,
) => FormattedText | undefined;
