import { isText } from '../../base/guards.js';
import type { ResolvedLocale } from '../../settings/resolve-locale.js';
import type { DatePart } from '../../types/formats.js';
import type { PlacedTime } from '../../value/place.js';
import { compilePattern } from '../strftime/compile.js';
import { COMBINATIONS } from '../strftime/directives.js';
import { literal, textOfParts } from './list.js';

const TYPES: [DatePart['type'], conversions: string][] = [
  ['year', 'YCyGg'],
  ['month', 'mBbh'],
  ['day', 'deoj'],
  ['weekday', 'Aauw'],
  ['hour', 'HkIl'],
  ['minute', 'M'],
  ['second', 'S'],
  ['fractionalSecond', 'LN'],
  ['dayPeriod', 'pP'],
  ['timeZoneName', 'zZ'],
  ['literal', 'nt%'],
];

/** Returns one part for each directive. One such as `%F` gives the parts that it stands for. */
export function partsOfPattern(
  pattern: string,
  time: PlacedTime,
  locale: ResolvedLocale,
): DatePart[] {
  return compilePattern(pattern).pieces.flatMap((piece) => {
    if (isText(piece)) return literal(piece);
    const [{ conversion }, print] = piece;
    const value = print(time, locale);
    const inner =
      COMBINATIONS[conversion] && partsOfPattern(COMBINATIONS[conversion], time, locale);
    // A flag or a width, as in `%12F`, changes the text, and the directive then stays one part.
    if (inner && textOfParts(inner) === value) return inner;
    return {
      type: TYPES.find(([, letters]) => letters.includes(conversion))?.[0] ?? 'unknown',
      value,
    };
  });
}
