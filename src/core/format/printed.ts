// Printed text, and the functions that make and combine it.
//
// A server does not know the viewer's time zone. So each text that depends on it carries a `ZoneTrace`,
// a record of how it was made. Only pre-paint reads that record, to tell the browser how to correct the
// text, so an app without pre-paint does not bundle that reasoning. All other code calls the functions here:
//
//   const time = printedTime('2:22 PM', placed, shownFields, format);
//   const whole = joined(plainText('Yesterday at '), time);
//   return chosenByDates(whole, [placed, now]); // It is "Yesterday" because of these two dates.

import { capitalize, prependWordsToTime, type WordsBeforeTime } from '../locale/grammar.js';
import type { PlacedTime, ShownFields } from '../value/place.js';
import type { CompiledFormat } from './compiled-format.js';
import type { IntlFormat } from './intl/format.js';

/** Some text, and which of the viewer's settings it depends on. */
export interface Printed {
  text: string;
  /** It is `undefined` if the text is the same in every zone. */
  zoneTrace: ZoneTrace | undefined;
  usesViewerLocale: boolean;
}

/** The last thing that was done to make a text, with the texts that it was done to. */
export type ZoneTrace =
  | TimeTrace
  | { how: 'instant'; intl: IntlFormat; at: number }
  | { how: 'range'; sources: Printed[]; intl: IntlFormat }
  | { how: 'rewritten' | 'joined'; sources: Printed[] }
  | { how: 'capital'; source: Printed; tag: string }
  | { how: 'marked'; source: Printed; flags: PieceFlags }
  | { how: 'chosen'; source: Printed; choice: Choice };

/** Some fields of a time were printed or read. */
export interface TimeTrace {
  how: 'time';
  time: PlacedTime;
  shownFields: ShownFields;
  intl?: IntlFormat | undefined;
}

/** What is done to a piece of text after Intl has printed it. */
export interface PieceFlags {
  /** Only the name of the zone is printed. */
  isZoneName?: true;
  /** The first letter is a capital. */
  isCapital?: true;
  before?: WordsBeforeTime;
}

/** Why a text was chosen, and not another. */
export type Choice =
  TimeTrace | { how: 'dates' | 'offsets' | 'clock change'; times: PlacedTime[] } | ComparisonChoice;

/** A time was compared with the present. `Comparison` explains the two distances. */
export interface ComparisonChoice {
  how: 'comparison';
  time: PlacedTime;
  comparison: { now: PlacedTime; toNearestLimit: number; toNearestMonth?: number };
  /** For relative and calendar time, the `FormatterRule` that made the comparison. */
  rule: object | undefined;
}

function traceTime(
  time: PlacedTime,
  shownFields: ShownFields,
  intl?: IntlFormat,
): TimeTrace | undefined {
  // The date of a value that is shown as written is the same in every zone.
  const matters =
    time.viewerDecides === 'instant' ? shownFields.time || shownFields.zone : time.viewerDecides;
  return matters ? { how: 'time', time, shownFields, intl } : undefined;
}

// Making text

/** Returns text that is the same for every viewer. */
export function plainText(text: string): Printed {
  return { text, zoneTrace: undefined, usesViewerLocale: false };
}

/** Returns the text that a format has printed for a time. */
export function printedTime(
  text: string,
  time: PlacedTime,
  shownFields: ShownFields,
  { intl, usesViewerLocale }: Pick<CompiledFormat, 'intl' | 'usesViewerLocale'>,
): Printed {
  return { text, zoneTrace: traceTime(time, shownFields, intl), usesViewerLocale };
}

/** Returns the text that Intl has printed for an instant in the viewer's zone. */
export function printedInViewerZone(text: string, intl: IntlFormat, at: number): Printed {
  return { text, zoneTrace: { how: 'instant', intl, at }, usesViewerLocale: false };
}

/** Returns the text that Intl has printed for a whole range, given its ends as they print alone. */
export function printedRange(text: string, intl: IntlFormat, ...sources: Printed[]): Printed {
  return derived(text, { how: 'range', sources, intl });
}

/** Returns Intl's name for the zone of a time, such as "CDT". */
export function printedZoneName(name: string, time: PlacedTime, format: CompiledFormat): Printed {
  return marked(name, printedTime(name, time, { time: true, zone: true }, format), {
    isZoneName: true,
  });
}

// Combining and changing text

/** Returns text that depends on whatever its sources depend on. */
function derived(text: string, trace: ZoneTrace & { sources: Printed[] }): Printed {
  return {
    text,
    zoneTrace: trace.sources.some((source) => source.zoneTrace) ? trace : undefined,
    usesViewerLocale: trace.sources.some((source) => source.usesViewerLocale),
  };
}

/** Returns new text that was made from others in some unknown way, as by an app's wording. */
export function madeFrom(text: string, ...sources: Printed[]): Printed {
  if (sources.length === 1 && sources[0]!.text === text) return sources[0]!;
  return derived(text, { how: 'rewritten', sources });
}

/** Puts texts one after another. */
export function joined(...sources: Printed[]): Printed {
  return derived(sources.map(({ text }) => text).join(''), { how: 'joined', sources });
}

/** Returns the text with a capital first letter. */
export function withCapital(source: Printed, tag: string): Printed {
  const { text, zoneTrace, usesViewerLocale } = source;
  return {
    text: capitalize(text, tag),
    zoneTrace: zoneTrace && { how: 'capital', source, tag },
    usesViewerLocale,
  };
}

/** Returns a time with the words that lead up to it, such as "yesterday at". */
export function withWordsBefore(time: Printed, before: WordsBeforeTime): Printed {
  return marked(prependWordsToTime(before, time.text), time, { before });
}

function marked(text: string, source: Printed, flags: PieceFlags): Printed {
  const { zoneTrace, usesViewerLocale } = source;
  return { text, zoneTrace: zoneTrace && { how: 'marked', source, flags }, usesViewerLocale };
}

// Recording why a text was chosen. For example, a step picks a time format because the value is
// today. In another zone it may be yesterday, and the text is then another one altogether.

/** Records a choice that depends on the viewer's zone. */
export function chosenBy(source: Printed, choice: Choice): Printed {
  const { text, usesViewerLocale } = source;
  return { text, zoneTrace: { how: 'chosen', source, choice }, usesViewerLocale };
}

/** Records that the dates of some times chose the text. */
export function chosenByDates(printed: Printed, times: PlacedTime[]): Printed {
  const matters = times.some(({ viewerDecides }) => viewerDecides === 'fields');
  return matters ? chosenBy(printed, { how: 'dates', times }) : printed;
}

/** Records that the text was chosen by the zone's exact offsets at some times. */
export function chosenByOffsets(printed: Printed, times: PlacedTime[]): Printed {
  return chosenBy(printed, { how: 'offsets', times });
}

/** Records that the text was chosen by code which read some fields of a time. */
export function chosenByFields(printed: Printed, time: PlacedTime, read: ShownFields): Printed {
  const choice = traceTime(time, read);
  return choice ? chosenBy(printed, choice) : printed;
}

/** Records that the text of a range would differ if the clocks changed between its two ends. */
export function chosenByClockChange(printed: Printed, ends: PlacedTime[]): Printed {
  return chosenBy(printed, { how: 'clock change', times: ends });
}
