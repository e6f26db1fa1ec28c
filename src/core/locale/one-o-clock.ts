/** A time after the words that suit it. */
export function afterWords([usual, atOne]: [string, string], time: string): string {
  return (/^\D*0?1(?!\d)/.test(time) ? atOne : usual) + time;
}
