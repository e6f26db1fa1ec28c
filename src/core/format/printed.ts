import type { IntlFormat } from '../intl/format.js';
import type { PlacedTime } from '../value/place.js';
import type { Shows } from '../value/shows.js';

/**
 * How some text depends on the viewer's zone. Text that does not has no such record.
 *
 * - `"day"`: only through the dates on which the `days` fall there.
 * - `"intl"`: it is the `instants` in that Intl `format`, which those dates may have chosen.
 * - `"other"`: in any other way. In zones with equal offsets at all these moments it is the same,
 *   unless it names its zone. With no moments, it differs only where the clocks skip a time.
 */
export interface ZoneUse {
  through: 'day' | 'intl' | 'other';
  days: number[];
  instants: number[];
  format: IntlFormat | undefined;
}

/** Some text, and what of the viewer's it depends on. */
export interface Printed {
  text: string;
  zoneUse: ZoneUse | undefined;
  usesViewerLocale: boolean;
}

const NONE: number[] = [];

export function throughDays(days: number[]): ZoneUse {
  return { through: 'day', days, instants: NONE, format: undefined };
}

/** The use of text that goes by the dates of some times, as far as the viewer's zone decides those. */
export function throughDaysOf(times: PlacedTime[]): ZoneUse | undefined {
  const decided = times.filter(({ viewerDecides }) => viewerDecides === 'fields');
  return decided.length ? throughDays(decided.map((time) => time.epochMilliseconds)) : undefined;
}

export function throughIntl(format: IntlFormat, instants: number[]): ZoneUse {
  return { through: 'intl', days: NONE, instants, format };
}

export function throughOther(instants: number[]): ZoneUse {
  return { through: 'other', days: NONE, instants, format: undefined };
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
  if (viewerDecides === 'instant' && !shows.zone) return shows.time ? throughOther([]) : undefined;
  return throughOther([epochMilliseconds]);
}
