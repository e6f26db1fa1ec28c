// What the server tells the script about an element, in its data-dateline attribute. It is JSON with
// backticks for its double quotes, since each quote would cost six bytes and React's time.

/** Epoch milliseconds. `null` is the element's own `dateTime`, so that many rows have one mark. */
export type Instants = (number | null)[];

/** What to do with a text. With neither `intl` nor `offsets`, it stays as it is. */
export interface Action {
  /** Default: the element's own. */
  at?: Instants | undefined;
  /** Print it with this locale and these options: "en-US dateStyle=medium". */
  intl?: string | undefined;
  /** Then swap the date as the first of these prints it for the second's. */
  swap?: [own: string, wanted: string] | undefined;
  /** Swap only their digits and separators. */
  inDigits?: boolean | undefined;
  /** That is right only for a viewer whose offset is the same at both ends. */
  oneOffset?: true | undefined;
  /** It cannot be printed, and is right only for a viewer with these offsets, in minutes east. */
  offsets?: number[] | undefined;
}

/** The usual action, and those for viewers on other dates. */
export interface Plan extends Action {
  /** The instants whose dates matter. Default: the element's own. */
  days?: Instants | undefined;
  /**
   * By how many days each of those is from its UTC date, as in "on -1,0": a text, another action, or
   * `false` for what cannot be printed.
   */
  cases?: Record<string, string | Action | false> | undefined;
}

export interface Mark {
  /** Nothing will hydrate, so nothing may be hidden. */
  isStatic?: true | undefined;
  /** The zone that the server assumed. Default: UTC. */
  zone?: string | undefined;
  text?: Plan | undefined;
  title?: Plan | undefined;
  /** For an app's own element: the text and title that it was given, to find among its own. */
  given?: [text: string, title?: string | undefined] | undefined;
}
