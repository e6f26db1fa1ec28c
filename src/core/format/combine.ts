import { type Printed, throughDays, throughOther, type ZoneUse } from './printed.js';

/** The use of text that was printed in one way, and chosen by something with a use of its own. */
export function chosenBy(printed?: ZoneUse, choice?: ZoneUse): ZoneUse | undefined {
  if (!printed || !choice) return printed ?? choice;
  return {
    through: choice.through === 'day' ? printed.through : 'other',
    days: printed.days.concat(choice.days),
    instants: printed.instants.concat(choice.instants),
    format: printed.format,
  };
}

/** The use of a piece of some text, which the piece's Intl format alone no longer gives. */
function withoutFormat(use: ZoneUse | undefined): ZoneUse | undefined {
  if (use?.through !== 'intl') return use;
  const moments = use.days.concat(use.instants);
  return use.format!.dayKey === undefined ? throughOther(moments) : throughDays(moments);
}

/** Other text that is made from some printed pieces, and so depends on all that they do. */
export function madeFrom(text: string, ...pieces: Printed[]): Printed {
  if (pieces.length === 1 && pieces[0]!.text === text) return pieces[0]!;
  let zoneUse: ZoneUse | undefined;
  for (const piece of pieces) zoneUse = chosenBy(zoneUse, withoutFormat(piece.zoneUse));
  return { text, zoneUse, usesViewerLocale: pieces.some((piece) => piece.usesViewerLocale) };
}

/** Text that comes from no placed time. */
export function plainText(text: string): Printed {
  return { text, zoneUse: undefined, usesViewerLocale: false };
}
