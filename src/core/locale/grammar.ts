// Rules of grammar that the formatter and the inline scripts share.

export function capitalize(text: string, tag: string): string {
  // Georgian has capital letters, but does not start a sentence with one.
  return text.replace(/^\P{Script=Georgian}/u, (letter) => letter.toLocaleUpperCase(tag));
}

/** The words before a time, such as Spanish "ayer a las ", and those that replace them at one o'clock. */
export type WordsBeforeTime = [usual: string, atOne: string];

/** Returns a printed time, after whichever words suit its hour. */
export function prependWordsToTime([usual, atOne]: WordsBeforeTime, time: string): string {
  return (/^\D*0?1(?!\d)/.test(time) ? atOne : usual) + time;
}
