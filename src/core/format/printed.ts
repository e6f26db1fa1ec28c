import type { IntlFormat } from '../intl/format.js';
import type { PlacedTime } from '../value/place.js';
import type { Shows } from '../value/shows.js';

/** Some text, or instants as Intl prints them in the viewer's zone. */
export type Piece = string | IntlPiece;

export interface IntlPiece {
  format: IntlFormat;
  /** Two make a range. */
  instants: number[];
  /** Only the name of the zone is shown. */
  isZoneName?: true;
  isCapital?: true;
  /** The words before a time, and those that replace them at one o'clock. */
  before?: [usual: string, atOne: string];
}

/**
 * How some text depends on the viewer's zone. Text that does not has no such record.
 *
 * - `"day"`: only through the dates on which the `days` fall there. With none, it is shown as written,
 *   and differs only where the clocks skip a time.
 * - `"intl"`: it is these `pieces`, which those dates may have chosen.
 * - `"other"`: in any other way. In zones with equal offsets at all these moments it is the same,
 *   unless it names its zone.
 */
export interface ZoneUse {
  through: 'day' | 'intl' | 'other';
  days: number[];
  instants: number[];
  pieces: Piece[] | undefined;
  /** The ends of a range, where a change of the clocks between them may choose other pieces. */
  ends?: [number, number] | undefined;
}

/** Some text, and what of the viewer's it depends on. */
export interface Printed {
  text: string;
  zoneUse: ZoneUse | undefined;
  usesViewerLocale: boolean;
}

const NONE: number[] = [];

export function throughDays(days: number[]): ZoneUse {
  return { through: 'day', days, instants: NONE, pieces: undefined };
}

/** The use of text that goes by the dates of some times, as far as the viewer's zone decides those. */
export function throughDaysOf(times: PlacedTime[]): ZoneUse | undefined {
  const decided = times.filter(({ viewerDecides }) => viewerDecides === 'fields');
  return decided.length ? throughDays(decided.map((time) => time.epochMilliseconds)) : undefined;
}

export function throughIntl(format: IntlFormat, instants: number[]): ZoneUse {
  return { through: 'intl', days: NONE, instants, pieces: [{ format, instants }] };
}

export function throughOther(instants: number[]): ZoneUse {
  return { through: 'other', days: NONE, instants, pieces: undefined };
}

/** How text that shows so much of a time depends on the viewer's zone. */
export function zoneUseOf(time: PlacedTime, shows: Shows, intl?: IntlFormat): ZoneUse | undefined {
  const { viewerDecides, epochMilliseconds } = time;
  if (!viewerDecides) return;
  // Before year 1 the kit adds an era, so the text is more than Intl's.
  if (viewerDecides === 'fields' && intl && time.year > 1)
    return throughIntl(intl, [epochMilliseconds]);
  if (viewerDecides === 'fields' && !shows.time && !shows.zone)
    return throughDays([epochMilliseconds]);
  // What is shown as written is the same everywhere, unless the clocks skipped that time.
  if (viewerDecides === 'instant' && !shows.zone) return shows.time ? throughDays(NONE) : undefined;
  return throughOther([epochMilliseconds]);
}
