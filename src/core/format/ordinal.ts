import { addError, errorAbout } from '../base/errors.js';
import { requireText } from '../base/guards.js';
import { printBuiltInOrdinal, readWholeNumber } from '../locale/ordinal.js';
import type { FormatCall } from '../settings/call.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { Gender } from '../types/locales.js';

/** The app's ordinal for a locale, if it has one that works, else the kit's. */
export function printOrdinal(
  call: FormatCall,
  { ordinal, tag }: ResolvedLocale,
  input: unknown,
  gender: Gender = 'masculine',
): string {
  const count = readWholeNumber(input);
  try {
    if (ordinal != null) return requireText(ordinal(count, gender));
  } catch (error) {
    addError(
      call,
      errorAbout(
        'invalid-locale',
        ordinal,
        `failed as the ordinal of "${tag}". Give a function from a number to text.`,
        error,
      ),
    );
  }
  return printBuiltInOrdinal(count, tag, gender);
}
