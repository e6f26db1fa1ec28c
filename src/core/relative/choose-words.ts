import { addError } from '../base/errors.js';
import { printValue } from '../format/print.js';
import type { Printed } from '../format/printed.js';
import { missingIntlError } from '../locale/intl-objects.js';
import type { FormatCall } from '../settings/call.js';
import { missingFeatureError } from '../settings/features.js';
import type { RelativeOptions, SharedWordOptions } from '../types/relative-options.js';
import type { Comparison } from './comparison.js';
import type { Distance } from './distance.js';

export type WordingCall = FormatCall<SharedWordOptions & Pick<RelativeOptions, 'precision'>>;

/** What the feature `patterns` gives for the `wording` option. */
export interface WordingPrinter {
  /** It calls `keepBuiltIn` if the wording fails, or returns `undefined`. */
  printWording: (
    call: WordingCall,
    comparison: Comparison,
    distance: Distance,
    builtIn: Printed,
    keepBuiltIn: () => Printed,
    decorate?: (text: string) => string,
  ) => Printed;
}

/**
 * Returns the text of the app's wording, or else the kit's `builtIn` words. Those are `undefined` in a
 * runtime with no Intl.RelativeTimeFormat, and then the date stands in for them.
 */
export function chooseWords(
  call: WordingCall,
  comparison: Comparison,
  distance: Distance,
  builtIn: Printed | undefined,
  decorateCustom?: (text: string) => string,
): Printed {
  const { wording, format } = call.options;
  const { time, unclamped = time } = comparison;
  const printed = builtIn ?? printValue(call, 'date', unclamped.value, format);
  function keepBuiltIn(): Printed {
    if (!builtIn) addError(call, missingIntlError('RelativeTimeFormat'));
    return printed;
  }

  if (wording) {
    const features: Partial<WordingPrinter> = call.settings.features;
    if (features.printWording)
      return features.printWording(
        call,
        comparison,
        distance,
        printed,
        keepBuiltIn,
        decorateCustom,
      );
    addError(call, missingFeatureError(features, 'patterns', 'invalid-format', 'A wording'));
  }
  return keepBuiltIn();
}
