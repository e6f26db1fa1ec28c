import { addError, invalidLocale } from '../base/errors.js';
import { requireText } from '../base/guards.js';
import { printBuiltInOrdinal, readWholeNumber } from '../locale/ordinal.js';
import type { FormatCall } from '../settings/call.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { Gender } from '../types/locales.js';

/** Prints an ordinal with the app's own function for the locale, and falls back to the kit's. */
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
    const problem = `failed as the ordinal of "${tag}". Give a function from a number to text.`;
    addError(call, invalidLocale(ordinal, problem, error));
  }
  return printBuiltInOrdinal(count, tag, gender);
}
