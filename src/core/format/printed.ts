// Printed text, and the functions that make and combine it.
//
// A server does not know the viewer's time zone. So each text carries a `ZoneUse`, a record of how
// it would differ in another zone, from which pre-paint tells the browser how to correct it.
// Features never read that record. They call the functions here, which keep it true:
//
//   const time = printedTime('2:22 PM', placed, shownFields, format);
//   const whole = joined(plainText('Yesterday at '), time);
//   return chosenByDates(whole, [placed, now]); // It is "Yesterday" because of these two dates.

import { isText } from '../base/guards.js';
import { capitalize, prependWordsToTime, type WordsBeforeTime } from '../locale/grammar.js';
import type { PlacedTime, ShownFields } from '../value/place.js';
import type { CompiledFormat } from './compiled-format.js';
import type { IntlFormat } from './intl/format.js';

/** Some text, and which of the viewer's settings it depends on. */
export interface Printed {
  text: string;
  /** It is `undefined` if the text is the same in every zone. */
  zoneUse: ZoneUse | undefined;
  usesViewerLocale: boolean;
}

/** How a text depends on the viewer's zone. Only this module and pre-paint read its fields. */
export interface ZoneUse {
  /**
   * - `"day"`: only the dates of `days` in that zone matter, as in "Nov 3" or "2 days ago". If
   *   `days` is empty, the text differs only in a zone whose clocks skip its time. Hydration checks
   *   for that, and pre-paint does not.
   * - `"intl"`: the browser can print the text again from `pieces`, as in "2:22 PM". The dates of
   *   `days` may have decided which pieces there are.
   * - `"other"`: the browser cannot print it, as with the pattern "%H:%M". It is right only in a zone
   *   with the same offsets at `days` and `instants`.
   */
  through: 'day' | 'intl' | 'other';
  /** The instants whose dates matter, in epoch milliseconds. */
  days: number[];
  /** The instants whose times of day matter too. */
  instants: number[];
  pieces: (string | IntlPiece)[] | undefined;
  /** The two ends of a range whose text differs if the clocks change between them. */
  ends?: [number, number] | undefined;
}

/** A piece of text that Intl prints in the viewer's zone. */
export interface IntlPiece {
  format: IntlFormat;
  /** One instant, or the two ends of a range. */
  instants: number[];
  /** Only the name of the zone is printed. */
  isZoneName?: true;
  /** The first letter is a capital. */
  isCapital?: true;
  before?: WordsBeforeTime;
}

const NONE: number[] = [];

function throughDays(days: number[]): ZoneUse {
  return { through: 'day', days, instants: NONE, pieces: undefined };
}

function throughOther(instants: number[]): ZoneUse {
  return { through: 'other', days: NONE, instants, pieces: undefined };
}

function throughIntl(format: IntlFormat, instants: number[]): ZoneUse {
  return { through: 'intl', days: NONE, instants, pieces: [{ format, instants }] };
}

function instantsOf(times: PlacedTime[]): number[] {
  return times.map((time) => time.epochMilliseconds);
}

function zoneUseOf(time: PlacedTime, shown: ShownFields, intl?: IntlFormat): ZoneUse | undefined {
  const { viewerDecides, epochMilliseconds } = time;
  if (!viewerDecides) return;
  // The kit adds an era before year 1, which the script does not. In another
  // zone, year 1 may be year 0.
  if (viewerDecides === 'fields' && intl && time.year > 1)
    return throughIntl(intl, [epochMilliseconds]);
  if (viewerDecides === 'fields' && !shown.time && !shown.zone)
    return throughDays([epochMilliseconds]);
  // A time that is shown as written is the same in every zone, except one whose clocks skip it.
  if (viewerDecides === 'instant' && !shown.zone) return shown.time ? throughDays(NONE) : undefined;
  return throughOther([epochMilliseconds]);
}

// Making text

/** Returns text that is the same for every viewer. */
export function plainText(text: string): Printed {
  return { text, zoneUse: undefined, usesViewerLocale: false };
}

/** Returns the text that a format has printed for a time. */
export function printedTime(
  text: string,
  time: PlacedTime,
  shownFields: ShownFields,
  { intl, usesViewerLocale }: Pick<CompiledFormat, 'intl' | 'usesViewerLocale'>,
): Printed {
  return { text, zoneUse: zoneUseOf(time, shownFields, intl), usesViewerLocale };
}

/** Returns the text that Intl has printed in the viewer's zone, for one instant or a range of two. */
export function printedInViewerZone(text: string, intl: IntlFormat, instants: number[]): Printed {
  return { text, zoneUse: throughIntl(intl, instants), usesViewerLocale: false };
}

/** Returns the text that Intl has printed for a whole range, given its ends as they print alone. */
export function printedRange(text: string, intl: IntlFormat, ...ends: Printed[]): Printed {
  const isAllIntl = ends.every(({ zoneUse }) => zoneUse?.through === 'intl');
  if (!isAllIntl) return madeFrom(text, ...ends);
  const instants = ends.flatMap(({ zoneUse }) => zoneUse!.instants);
  return printedInViewerZone(text, intl, instants);
}

/** Returns Intl's name for the zone of a time, such as "CDT". */
export function printedZoneName(name: string, time: PlacedTime, format: CompiledFormat): Printed {
  const printed = printedTime(name, time, { time: true, zone: true }, format);
  return withFirstPiece(printed, name, (piece) => ({ ...(piece as IntlPiece), isZoneName: true }));
}

// Combining and changing text

/** Returns new text that was made from others in some unknown way, as by an app's wording. */
export function madeFrom(text: string, ...sources: Printed[]): Printed {
  if (sources.length === 1 && sources[0]!.text === text) return sources[0]!;
  const usesViewerLocale = sources.some((source) => source.usesViewerLocale);
  let printed: Printed = { text, zoneUse: undefined, usesViewerLocale };
  for (const { zoneUse } of sources) printed = chosenBy(printed, withoutPieces(zoneUse));
  return printed;
}

/** Once a text has been changed, its pieces no longer add up to it. */
function withoutPieces(zoneUse: ZoneUse | undefined): ZoneUse | undefined {
  if (zoneUse?.through !== 'intl') return zoneUse;
  const instants = zoneUse.days.concat(zoneUse.instants);
  const hasTime = zoneUse.pieces!.some((piece) => !isText(piece) && !piece.format.isDateOnly);
  return hasTime ? throughOther(instants) : throughDays(instants);
}

/** Puts texts one after another. The browser can print the whole again if it can print each. */
export function joined(...texts: Printed[]): Printed {
  const whole = madeFrom(texts.map(({ text }) => text).join(''), ...texts);
  const zoneUses = texts.flatMap(({ zoneUse }) => zoneUse ?? []);
  const kinds = zoneUses.map(({ through }) => through);
  if (kinds.includes('other') || !kinds.includes('intl')) return whole;
  const zoneUse: ZoneUse = {
    through: 'intl',
    days: zoneUses.flatMap(({ days }) => days),
    instants: zoneUses.flatMap(({ instants }) => instants),
    pieces: texts.flatMap(({ text, zoneUse }) => zoneUse?.pieces ?? (text || [])),
  };
  return { ...whole, zoneUse };
}

/** Returns the text with a capital first letter. */
export function withCapital(printed: Printed, tag: string): Printed {
  return withFirstPiece(printed, capitalize(printed.text, tag), (piece) =>
    isText(piece) ? capitalize(piece, tag) : { ...piece, isCapital: true },
  );
}

/** Returns a time with the words that lead up to it, such as "yesterday at". */
export function withWordsBefore(time: Printed, before: WordsBeforeTime): Printed {
  const text = prependWordsToTime(before, time.text);
  return withFirstPiece(time, text, (piece) => ({ ...(piece as IntlPiece), before }));
}

/** Replaces the text, and changes the first piece so that the pieces still add up to it. */
function withFirstPiece(
  printed: Printed,
  text: string,
  change: (piece: string | IntlPiece) => string | IntlPiece,
): Printed {
  const { zoneUse } = printed;
  if (zoneUse?.through !== 'intl') return { ...printed, text };
  const pieces = zoneUse.pieces!.map((piece, index) => (index ? piece : change(piece)));
  return { ...printed, text, zoneUse: { ...zoneUse, pieces } };
}

// Recording why a text was chosen. For example, a step picks a time format because the value is
// today. In another zone it may be yesterday, and the text is then another one altogether.

/**
 * Records that the dates of some times chose the text. If all of them are shown as written, the zone
 * matters only where its clocks skip one, which is recorded if `countsSkippedTimes` is set.
 */
export function chosenByDates(
  printed: Printed,
  times: PlacedTime[],
  countsSkippedTimes?: true,
): Printed {
  const days = instantsOf(times.filter(({ viewerDecides }) => viewerDecides === 'fields'));
  return days.length || countsSkippedTimes ? chosenBy(printed, throughDays(days)) : printed;
}

/** Records that the text was chosen by the zone's exact offsets at some times. */
export function chosenByOffsets(printed: Printed, times: PlacedTime[]): Printed {
  return chosenBy(printed, throughOther(instantsOf(times)));
}

/** Records that the text was chosen by code which read some fields of a time. */
export function chosenByFields(printed: Printed, time: PlacedTime, read: ShownFields): Printed {
  return chosenBy(printed, zoneUseOf(time, read));
}

/** Records that the text of a range would differ if the clocks changed between its two ends. */
export function chosenByClockChange(printed: Printed, ends: PlacedTime[]): Printed {
  return chosenBy(printed, { ...throughDays(NONE), ends: instantsOf(ends) as [number, number] });
}

/** Merges two dependencies on the viewer's zone: that of the text, and that of its choice. */
function chosenBy(printed: Printed, choice: ZoneUse | undefined): Printed {
  if (!choice) return printed;
  const { text, zoneUse: own, usesViewerLocale } = printed;
  const zoneUse: ZoneUse = own
    ? {
        through: choice.through === 'day' ? own.through : 'other',
        days: own.days.concat(choice.days),
        instants: own.instants.concat(choice.instants),
        pieces: own.pieces,
        ends: own.ends ?? choice.ends,
      }
    : choice;
  return { text, zoneUse, usesViewerLocale };
}
