import { memoize } from '../base/cache.js';
import { evenSpaces, getIntl } from '../locale/intl.js';
import type { Unit } from './distance.js';

type Style = Intl.RelativeTimeFormatStyle;
type Phrases = Partial<Record<Unit, (count: number) => string>>;

// A language has only a few hundred phrases in common use, however many rows there are. The tables
// are nested, since building one key from all five arguments costs as much as asking Intl.
const tablesOf = memoize<string, Partial<Record<Style, [numbers: Phrases, words: Phrases]>>>(
  () => ({}),
  50,
);

/** "3 days ago". With `asWord`, "yesterday" or "now" where the language has such a word. */
export function printWords(
  tag: string,
  count: number,
  unit: Unit,
  asWord: boolean,
  style: Style = 'long',
): string {
  const phrases = (tablesOf(tag)[style] ??= [{}, {}])[asWord ? 1 : 0];
  phrases[unit] ??= memoize((each) => {
    const numeric = asWord ? 'auto' : 'always';
    return evenSpaces(getIntl(Intl.RelativeTimeFormat, tag, { numeric, style }).format(each, unit));
  }, 120);
  return phrases[unit](count);
}
