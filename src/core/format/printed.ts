import { isText } from '../base/guards.js';
import type { PlacedTime, ShownFields } from '../value/place.js';
import type { IntlFormat } from './intl/format.js';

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
export function zoneUseOf(
  time: PlacedTime,
  shownFields: ShownFields,
  intl?: IntlFormat,
): ZoneUse | undefined {
  const { viewerDecides, epochMilliseconds } = time;
  if (!viewerDecides) return;
  // Before year 1 the kit adds an era, so the text is more than Intl's.
  if (viewerDecides === 'fields' && intl && time.year > 1)
    return throughIntl(intl, [epochMilliseconds]);
  if (viewerDecides === 'fields' && !shownFields.time && !shownFields.zone)
    return throughDays([epochMilliseconds]);
  // What is shown as written is the same everywhere, unless the clocks skipped that time.
  if (viewerDecides === 'instant' && !shownFields.zone)
    return shownFields.time ? throughDays(NONE) : undefined;
  return throughOther([epochMilliseconds]);
}

/** The use of text that was printed in one way, and chosen by something with a use of its own. */
export function chosenBy(printed?: ZoneUse, choice?: ZoneUse): ZoneUse | undefined {
  if (!printed || !choice) return printed ?? choice;
  return {
    through: choice.through === 'day' ? printed.through : 'other',
    days: printed.days.concat(choice.days),
    instants: printed.instants.concat(choice.instants),
    pieces: printed.pieces,
    ends: printed.ends ?? choice.ends,
  };
}

/** The use of text that has been changed, so that its pieces no longer give it. */
function withoutPieces(use: ZoneUse | undefined): ZoneUse | undefined {
  if (use?.through !== 'intl') return use;
  const moments = use.days.concat(use.instants);
  const hasTime = use.pieces!.some((piece) => !isText(piece) && piece.format.dayKey === undefined);
  return hasTime ? throughOther(moments) : throughDays(moments);
}

/** Other text that is made from some printed texts, and so depends on all that they do. */
export function madeFrom(text: string, ...sources: Printed[]): Printed {
  if (sources.length === 1 && sources[0]!.text === text) return sources[0]!;
  let zoneUse: ZoneUse | undefined;
  for (const source of sources) zoneUse = chosenBy(zoneUse, withoutPieces(source.zoneUse));
  return { text, zoneUse, usesViewerLocale: sources.some((source) => source.usesViewerLocale) };
}

/** Texts one after another. Where they are words and Intl formats, the whole is still in pieces. */
export function joined(...parts: Printed[]): Printed {
  const whole = madeFrom(parts.map(({ text }) => text).join(''), ...parts);
  const uses = parts.flatMap(({ zoneUse }) => zoneUse ?? []);
  const goesThrough = (way: ZoneUse['through']): boolean => uses.some((use) => use.through === way);
  if (goesThrough('other') || !goesThrough('intl')) return whole;
  const zoneUse: ZoneUse = {
    through: 'intl',
    days: uses.flatMap(({ days }) => days),
    instants: uses.flatMap(({ instants }) => instants),
    pieces: parts.flatMap(({ text, zoneUse }) => zoneUse?.pieces ?? (text || [])),
  };
  return { ...whole, zoneUse };
}

/** The same text with other words, and with its first piece changed to give those. */
export function withFirstPiece(
  printed: Printed,
  text: string,
  change: (piece: Piece) => Piece,
): Printed {
  const { zoneUse } = printed;
  if (zoneUse?.through !== 'intl') return { ...printed, text };
  const pieces = zoneUse.pieces!.map((piece, index) => (index ? piece : change(piece)));
  return { ...printed, text, zoneUse: { ...zoneUse, pieces } };
}

/** Text that comes from no placed time. */
export function plainText(text: string): Printed {
  return { text, zoneUse: undefined, usesViewerLocale: false };
}
