// What the server tells the script about an element, in its data-dateline attribute. It is JSON with
// backticks for its double quotes, since each quote would cost six bytes and React's time.

import type { IntlPiece } from '../core/format/printed.js';
import type { TimestampRule } from '../core/relative/rule.js';
import type { UnitCounts } from '../core/value/duration/units.js';
import type { Value } from '../core/value/value.js';

/** Epoch milliseconds. `null` is the element's own `dateTime`, so that many rows have one mark. */
export type Instants = (number | null)[];

/** Something for Intl to print. */
export interface IntlInstruction extends Omit<IntlPiece, 'format' | 'instants'> {
  /** The locale and the options: "en-US dateStyle=medium". */
  intl: string;
  /** Default: the element's own. */
  at?: Instants | undefined;
  /** The date as the first of these prints it is then swapped for the second's. */
  swap?: [own: string, wanted: string] | undefined;
  /** Only their digits and separators are swapped. */
  inDigits?: boolean | undefined;
}

/** A text in pieces, or `false` for one that cannot be printed. */
export type Template = (string | IntlInstruction)[] | false;

/** What to do with a text or a title. Where nothing here applies, it stays as it is. */
export interface ZonePlan {
  usual?: Template | undefined;
  /** The instants whose dates matter. Default: the element's own. */
  days?: Instants | undefined;
  /** The ends of a range, where it matters whether the clocks change between them. */
  ends?: Instants | undefined;
  /** Other actions, by `caseName`. */
  cases?: Record<string, Template> | undefined;
  /** It cannot be printed, and is right only for a viewer with these offsets at `days`, in minutes east. */
  offsets?: number[] | undefined;
}

/**
 * Names the viewers for whom each of a plan's `days` is so many days from its UTC date. With a `change`,
 * their clocks also go forward (1) or back (-1) between its `ends`.
 */
export function caseName(shifts: number[], change?: number): string {
  return change ? `on ${shifts} by ${change}` : `on ${shifts}`;
}

/** An IANA name, or seconds east of UTC. With none, it is the viewer's. */
export type LiveZone = string | number | undefined;

/** One of the formats of live text: Intl's, or a plan with the texts of this row. */
export interface LiveFormat {
  print?: IntlInstruction | undefined;
  /** Whether `print` names the zone, and so cannot be given the wall clock. */
  showsZone?: true | undefined;
  plan?: ZonePlan | undefined;
  /** The zone that it is pinned to. */
  zone?: LiveZone;
  /** Default: the Gregorian. */
  calendar?: string | undefined;
}

/** How to word a time at any present. */
export interface LiveRule extends Pick<TimestampRule<LiveFormat, UnitCounts>, 'options' | 'steps'> {
  tag: string;
  zone?: LiveZone;
  /** For calendar time. It has `time` if any of its words are followed by one. */
  isCalendar?: true | undefined;
  time?: LiveFormat | undefined;
  /** Default: an instant. */
  kind?: Value['kind'] | undefined;
  part?: Value['part'];
  /** The value's milliseconds. Default: those of the element's `dateTime`. */
  at?: number | undefined;
  clockOffset?: number | undefined;
  /** For `live={false}`. */
  isStill?: true | undefined;
}

export interface Mark {
  /** Nothing will hydrate, so nothing may be hidden. */
  isStatic?: true | undefined;
  /** The zone that the server assumed. Default: UTC. */
  zone?: string | undefined;
  text?: ZonePlan | undefined;
  /** In place of `text`, for the live script. */
  live?: LiveRule | undefined;
  title?: ZonePlan | undefined;
  /** For an app's own element: the text and title that it was given, to find among its own. */
  given?: [text: string, title?: string | undefined] | undefined;
}
