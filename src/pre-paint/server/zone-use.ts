// Works out how a text would differ in another zone, from the trace of how it was made.

import { HOUR } from '../../core/base/gregorian.js';
import { isText } from '../../core/base/guards.js';
import type { IntlFormat } from '../../core/format/intl/format.js';
import type {
  Choice,
  ComparisonChoice,
  PieceFlags,
  Printed,
  TimeTrace,
  ZoneTrace,
} from '../../core/format/printed.js';
import { capitalize } from '../../core/locale/grammar.js';
import type { PlacedTime } from '../../core/value/place.js';

/** How a text depends on the viewer's zone. */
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
  pieces: Piece[] | undefined;
  /** The two ends of a range whose text differs if the clocks change between them. */
  ends?: [number, number] | undefined;
}

type Piece = string | IntlPiece;

/** A piece of text that Intl prints in the viewer's zone. */
export interface IntlPiece extends PieceFlags {
  format: IntlFormat;
  /** One instant, or the two ends of a range. */
  instants: number[];
}

/** Returns how a text depends on the viewer's zone, or `undefined` if it does not. */
export function zoneUseOf(trace: ZoneTrace | undefined): ZoneUse | undefined {
  switch (trace?.how) {
    case 'time':
      return ofTime(trace);
    case 'instant':
      return throughIntl(trace.intl, [trace.at]);
    case 'range':
      return ofRange(zoneUsesOf(trace.sources), trace.intl);
    case 'rewritten':
      return ofRewritten(zoneUsesOf(trace.sources));
    case 'joined':
      return ofJoined(trace.sources);
    case 'capital':
      return withFirstPiece(trace.source, { isCapital: true }, trace.tag);
    case 'marked':
      return withFirstPiece(trace.source, trace.flags);
    case 'chosen':
      return merge(zoneUseOf(trace.source.zoneTrace), ofChoice(trace.choice));
  }
}

function zoneUsesOf(texts: Printed[]): (ZoneUse | undefined)[] {
  return texts.map(({ zoneTrace }) => zoneUseOf(zoneTrace));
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

function ofTime({ time, shownFields, intl }: TimeTrace): ZoneUse {
  const { viewerDecides, epochMilliseconds } = time;
  // The kit adds an era before year 1, which the script does not. In another
  // zone, year 1 may be year 0.
  if (viewerDecides === 'fields' && intl && time.year > 1)
    return throughIntl(intl, [epochMilliseconds]);
  if (viewerDecides === 'fields' && !shownFields.time && !shownFields.zone)
    return throughDays([epochMilliseconds]);
  // A time that is shown as written is the same in every zone, except one whose clocks skip it.
  if (viewerDecides === 'instant' && !shownFields.zone) return throughDays(NONE);
  return throughOther([epochMilliseconds]);
}

// Text that was made from other texts

function ofRange(ends: (ZoneUse | undefined)[], intl: IntlFormat): ZoneUse | undefined {
  if (ends.some((end) => end?.through !== 'intl')) return ofRewritten(ends);
  const instants = ends.flatMap((end) => end!.instants);
  return throughIntl(intl, instants);
}

function ofRewritten(sources: (ZoneUse | undefined)[]): ZoneUse | undefined {
  return sources.map(withoutPieces).reduce(merge);
}

/** Once a text has been changed, its pieces no longer add up to it. */
function withoutPieces(zoneUse: ZoneUse | undefined): ZoneUse | undefined {
  if (zoneUse?.through !== 'intl') return zoneUse;
  const instants = zoneUse.days.concat(zoneUse.instants);
  const hasTime = zoneUse.pieces!.some((piece) => !isText(piece) && !piece.format.isDateOnly);
  return hasTime ? throughOther(instants) : throughDays(instants);
}

/** The browser can print the whole again if it can print each of the texts. */
function ofJoined(texts: Printed[]): ZoneUse | undefined {
  const zoneUses = zoneUsesOf(texts);
  const kinds = zoneUses.map((zoneUse) => zoneUse?.through);
  if (kinds.includes('other') || !kinds.includes('intl')) return ofRewritten(zoneUses);
  return {
    through: 'intl',
    days: zoneUses.flatMap((zoneUse) => zoneUse?.days ?? []),
    instants: zoneUses.flatMap((zoneUse) => zoneUse?.instants ?? []),
    pieces: texts.flatMap(({ text }, index) => zoneUses[index]?.pieces ?? (text || [])),
  };
}

/** Changes the first piece, so that the pieces still add up to the text. A fixed piece can only get a capital. */
function withFirstPiece(source: Printed, flags: PieceFlags, tag?: string): ZoneUse | undefined {
  const zoneUse = zoneUseOf(source.zoneTrace);
  if (zoneUse?.through !== 'intl') return zoneUse;
  const [first, ...others] = zoneUse.pieces!;
  const changed = isText(first) ? capitalize(first, tag!) : { ...first!, ...flags };
  return { ...zoneUse, pieces: [changed, ...others] };
}

// Why a text was chosen

function ofChoice(choice: Choice): ZoneUse {
  switch (choice.how) {
    case 'time':
      return ofTime(choice);
    case 'dates':
      return throughDatesOf(choice.times);
    case 'offsets':
      return throughOther(instantsOf(choice.times));
    case 'clock change':
      return { ...throughDays(NONE), ends: instantsOf(choice.times) as [number, number] };
    case 'comparison':
      return ofComparison(choice);
  }
}

function instantsOf(times: PlacedTime[]): number[] {
  return times.map((time) => time.epochMilliseconds);
}

/** A time that is shown as written has the same date in every zone. */
function throughDatesOf(times: PlacedTime[]): ZoneUse {
  return throughDays(instantsOf(times.filter(({ viewerDecides }) => viewerDecides === 'fields')));
}

function ofComparison({ time, comparison }: ComparisonChoice): ZoneUse {
  const { now, toNearestLimit, toNearestMonth } = comparison;
  const instants = [time.epochMilliseconds, now.epochMilliseconds];
  const isDate = time.value.kind === 'date';
  // A month is up to two hours longer or shorter where the clocks change in it.
  if (!isDate && toNearestMonth! <= 2 * HOUR) return throughOther(instants);
  if (time.viewerDecides === 'fields' && now.viewerDecides === 'fields')
    return throughDays(instants);
  // A time with no zone is a different instant in each zone, by up to 26 hours.
  const isDecidedByDates =
    (isDate || toNearestLimit > 26 * HOUR) &&
    time.viewerDecides !== 'both' &&
    now.viewerDecides !== 'both';
  return isDecidedByDates ? throughDatesOf([time, now]) : throughOther(instants);
}

/** Merges two dependencies on the viewer's zone: that of a text, and that of its choice. */
function merge(own: ZoneUse | undefined, choice: ZoneUse | undefined): ZoneUse | undefined {
  if (!own || !choice) return own ?? choice;
  return {
    through: choice.through === 'day' ? own.through : 'other',
    days: own.days.concat(choice.days),
    instants: own.instants.concat(choice.instants),
    pieces: own.pieces,
    ends: own.ends ?? choice.ends,
  };
}
