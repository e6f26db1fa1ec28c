import type { Unit } from '../types/relative-options.js';
import { getIntl } from './intl-objects.js';
import { languageOf } from './tag.js';

export type Width = 'long' | 'short' | 'narrow';

const WIDTHS: Width[] = ['narrow', 'short', 'long'];
/** The units of relative time, largest first. */
export const RELATIVE_UNITS: Unit[] = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const LATIN = /[a-z]/i;

/** Prints "5 minutes", "5 min" or "5m". A form that would mislead falls back to a wider one. */
export function printUnit(
  tag: string,
  count: number,
  unit: string,
  width: Width,
  digits?: Intl.NumberFormatOptions,
): string {
  const print = (unitDisplay: Width, name: string = unit): string =>
    getIntl('NumberFormat', tag, { style: 'unit', unit: name, unitDisplay, ...digits }).format(
      count,
    );
  if (width === 'long') return print(width);
  // Intl's narrow month is "5m", the same as minutes. English has "5mo", as
  // in Intl's own "5mo ago".
  if (unit === 'month' && languageOf(tag) === 'en') return print(width).replace(/m$/, 'mo');

  const letters = (text: string): string => text.replace(/[\s.]/g, '');
  const smaller = RELATIVE_UNITS.slice(RELATIVE_UNITS.indexOf(unit as Unit) + 1 || Infinity);
  const taken = smaller.map((name) => letters(print(width, name)));
  // CLDR leaves some narrow units untranslated, such as "5m" in Japanese and Persian. Latin letters
  // are the language's own only if its short form has them too, as "ms" does in Greek.
  const isForeign = (text: string): boolean => LATIN.test(text) && !LATIN.test(print('short'));
  const forms = WIDTHS.slice(WIDTHS.indexOf(width)).map((each) => print(each));
  return forms.find((form) => !taken.includes(letters(form)) && !isForeign(form)) ?? forms.at(-1)!;
}
