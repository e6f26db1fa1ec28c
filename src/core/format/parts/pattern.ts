import { isText } from '../../base/guards.js';
import type { FormatCall } from '../../settings/call.js';
import type { ResolvedLocale } from '../../settings/resolve-locale.js';
import type { DatePart } from '../../types/formats.js';
import type { PlacedTime } from '../../value/place.js';
import type { CompiledPattern } from '../strftime/compile.js';
import type { Shown } from '../strftime/directives.js';
import { literal, textOfParts } from './list.js';

/** What the feature `patterns` gives for parts. */
export interface PatternCompiler {
  compilePattern: (pattern: string) => CompiledPattern;
}

function typeOf(shows: Shown | undefined): DatePart['type'] {
  if (shows === 'dayOfYear') return 'day';
  return !shows || shows === 'week' || shows === 'epoch' ? 'unknown' : shows;
}

/** Returns one part for each directive. One such as `%F` gives the parts that it stands for. */
export function partsOfPattern(
  call: FormatCall,
  pattern: string,
  time: PlacedTime,
  locale: ResolvedLocale,
): DatePart[] {
  const partsOf = ({ pieces }: CompiledPattern): DatePart[] =>
    pieces.flatMap((piece) => {
      if (isText(piece)) return literal(piece);
      const value = piece.print(time, locale);
      const inner = piece.inner && partsOf(piece.inner);
      // A flag or a width, as in `%12F`, changes the text, and the directive then stays one part.
      return inner && textOfParts(inner) === value ? inner : { type: typeOf(piece.shows), value };
    });
  // The pattern has been found as a format, so the call has the feature.
  return partsOf((call.settings.features as PatternCompiler).compilePattern(pattern));
}
