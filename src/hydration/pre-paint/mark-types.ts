/** An Intl format, and the instant or the two ends of a range to print with it. */
export interface Reprint {
  locale: string;
  options: Intl.DateTimeFormatOptions;
  instants: number[];
}

/** What the script is told about an element whose text or title depends on the viewer's zone. */
export interface Mark {
  /** Left out if it is the same in every zone. "hide" is for what the script cannot print. */
  text?: Reprint | 'hide' | undefined;
  title?: Reprint | 'hide' | undefined;
  /** Of the server's text, by which the script knows that all of it has arrived. */
  length: number;
  /** The zone that the server assumed, and its offset in seconds at each instant that matters. */
  zone: string;
  offsets: [instant: number, offset: number][];
}
