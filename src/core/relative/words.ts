import { store } from '../base/cache.js';
import { evenSpaces, getIntl } from '../locale/intl.js';
import type { Unit } from './distance.js';

// A language has only a few hundred phrases in common use, however many rows there are.
const phrases = new Map<string, string>();

/** "3 days ago". With `asWord`, "yesterday" or "now" where the language has such a word. */
export function printWords(
  tag: string,
  count: number,
  unit: Unit,
  asWord: boolean,
  style: Intl.RelativeTimeFormatStyle = 'long',
): string {
  const numeric = asWord ? 'auto' : 'always';
  const key = `${tag} ${count}${unit}${numeric}${style}`;
  return (
    phrases.get(key) ??
    store(
      phrases,
      key,
      evenSpaces(getIntl(Intl.RelativeTimeFormat, tag, { numeric, style }).format(count, unit)),
      2000,
    )
  );
}
