import { inZone } from '../intl/in-zone.js';
import type { CompiledFormat } from './compiled-format.js';

/** The calendar that Intl options print in. A pattern or a function is Gregorian, and gives nothing. */
export function calendarOf({ intl }: Pick<CompiledFormat, 'intl'>): string | undefined {
  return (
    intl && (intl.calendar ??= inZone(intl.tag, intl.options, 'UTC').resolvedOptions().calendar)
  );
}
