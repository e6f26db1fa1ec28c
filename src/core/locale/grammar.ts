// Rules of grammar that the formatter and the inline scripts share.

export function capitalize(text: string, tag: string): string {
  // Georgian has capital letters, but does not start a sentence with one.
  return text.replace(/^\P{Script=Georgian}/u, (letter) => letter.toLocaleUpperCase(tag));
}

/**
 * The words before a time, and those that replace them before one hour. Spanish has "ayer a las 2:05"
 * but "ayer, 1:05". Ukrainian has "учора о 10:05" but "учора об 11:05".
 */
export type WordsBeforeTime = [usual: string, special?: string, hour?: number];

/** Returns a printed time, after whichever words suit its hour. */
export function prependWordsToTime([usual, special, hour]: WordsBeforeTime, time: string): string {
  return (Number(/\d+/.exec(time)?.[0]) === hour ? special : usual) + time;
}
