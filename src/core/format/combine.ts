import { isText } from '../base/guards.js';
import { type Piece, type Printed, throughDays, throughOther, type ZoneUse } from './printed.js';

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
