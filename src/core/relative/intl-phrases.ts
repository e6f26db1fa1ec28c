import { cached } from '../base/cache.js';
import { getIntl } from '../locale/intl-objects.js';
import { normalizeIntlText, normalizeSpaces } from '../locale/runtime-faults.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { printUnit, type Width } from '../locale/units.js';
import type { Unit } from '../types/relative-options.js';

/**
 * - `"number"`: "3 days ago", "1 day ago".
 * - `"word"`: the same, but "yesterday" or "now" where the language has such a word.
 * - `"bare"`: "3 days".
 */
export type PhraseForm = 'number' | 'word' | 'bare';

type Phrases = Partial<Record<Unit, Map<number, string>>>;

// However many rows there are, they use only a few hundred phrases. The cache is nested, because
// joining all five arguments into one key would take as long as asking Intl.
const phraseTables = new Map<string, Partial<Record<Width, Record<PhraseForm, Phrases>>>>();

const SIGNED_NUMBER = /(^|[\s\p{Cf}])[-+−–][\s\p{Cf}]*\p{Nd}/u;

function printRelative(
  tag: string,
  count: number,
  unit: Unit,
  form: PhraseForm,
  style: Width,
): string {
  const numeric = form === 'word' ? 'auto' : 'always';
  const text = getIntl('RelativeTimeFormat', tag, { numeric, style }).format(count, unit);
  if (!SIGNED_NUMBER.test(text)) return text;
  // Some narrow forms are only a sign, as in "-5 min". A wider form has
  // words, or else English does.
  return style === 'long'
    ? printRelative(DEFAULT_LOCALE, count, unit, form, style)
    : printRelative(tag, count, unit, form, style === 'narrow' ? 'short' : 'long');
}

/** Returns `undefined` if the phrase needs Intl.RelativeTimeFormat and the runtime has none. */
export function printIntlPhrase(
  tag: string,
  count: number,
  unit: Unit,
  form: PhraseForm,
  given?: Width,
): string | undefined {
  if (form !== 'bare' && !Intl.RelativeTimeFormat) return;
  const width = given ?? 'long';
  const print = (): string =>
    form === 'bare'
      ? normalizeSpaces(printUnit(tag, Math.abs(count), unit, width))
      : normalizeIntlText(printRelative(tag, count, unit, form, width), tag);
  // "0 hours ago" has the count -0, which a Map cannot tell from the 0 of "in 0 hours".
  if (Object.is(count, -0)) return print();
  const byWidth = cached(phraseTables, tag, () => ({}), 50);
  const byUnit = (byWidth[width] ??= { number: {}, word: {}, bare: {} })[form];
  return cached((byUnit[unit] ??= new Map()), count, print, 120);
}
