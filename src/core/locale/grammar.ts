export function capitalize(text: string, tag: string): string {
  // Georgian has capitals, but does not start a sentence with one.
  return text.replace(/^\P{Script=Georgian}/u, (letter) => letter.toLocaleUpperCase(tag));
}

/** A time after the words that suit it. */
export function prependWordsToTime([usual, atOne]: [string, string], time: string): string {
  return (/^\D*0?1(?!\d)/.test(time) ? atOne : usual) + time;
}
