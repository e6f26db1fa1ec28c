// A "mark" is what the server tells the inline script about one element, in its data-dateline
// attribute. It is JSON with backticks in place of double quotes, since each quote would be
// escaped to six bytes. server/plan.ts has worked examples. Marks are private: a page's script
// always comes with its marks.

import type { PieceFlags } from '../core/format/printed.js';
import type { TimestampRule } from '../core/relative/rule.js';
import type { UnitCounts } from '../core/value/duration/units.js';
import type { Value } from '../core/value/value.js';

/**
 * A list of epoch milliseconds. `null` is the element's own `dateTime`, so that
 * many rows share one mark.
 */
export type Instants = (number | null)[];

/** An instruction to print one piece of text with Intl. */
export interface IntlInstruction extends PieceFlags {
  /** The locale and the options: "en-US dateStyle=medium". */
  intl: string;
  /** The instant to print, or the two ends of a range. By default, it is the element's own. */
  at?: Instants | undefined;
  /**
   * The formats of a regional swap: the date as the first prints it is replaced by the second's.
   */
  swap?: [own: string, wanted: string] | undefined;
  /** Whether only the digits and their separators are swapped. */
  inDigits?: boolean | undefined;
}

/** A text as a list of strings and instructions, or `false` if the script cannot print it. */
export type Template = (string | IntlInstruction)[] | false;

/**
 * How to correct a text or a title for the viewer's zone. If no field applies, it stays as it is.
 */
export interface ZonePlan {
  /** The template for viewers who have no case of their own. */
  usual?: Template | undefined;
  /**
   * The instants whose dates choose the case, or whose `offsets` are given. By default,
   * it is the element's own.
   */
  days?: Instants | undefined;
  /** The ends of a range, if it matters whether the clocks change between them. */
  ends?: Instants | undefined;
  /** The templates for other viewers, by `caseName`. */
  cases?: Record<string, Template> | undefined;
  /**
   * For a text that the script cannot print: the offsets at `days`, in minutes,
   * for which it is right.
   */
  offsets?: number[] | undefined;
}

/**
 * Names a case. `shifts` says, for each of a plan's `days`, how many days the viewer's
 * date is from UTC's. `change` is 1 if the viewer's clocks go forward between its `ends`,
 * and -1 if they go back.
 */
export function caseName(shifts: number[], change?: number): string {
  return change ? `on ${shifts} by ${change}` : `on ${shifts}`;
}

/** An IANA name, or seconds east of UTC, or `undefined` for the viewer's zone. */
export type LiveZone = string | number | undefined;

/**
 * A format of live text: an instruction for Intl, or else a plan that holds this row's own texts.
 */
export interface LiveFormat {
  print?: IntlInstruction | undefined;
  /**
   * Whether `print` names the zone. If not, the script can print the local time as if it were UTC.
   */
  showsZone?: true | undefined;
  plan?: ZonePlan | undefined;
  /** The zone that the format is pinned to. */
  zone?: LiveZone;
  /** The calendar that it prints in. By default, it is the Gregorian. */
  calendar?: string | undefined;
}

/** Everything that the live script needs to print relative or calendar time at any present. */
export interface LiveRule extends Pick<
  TimestampRule<LiveFormat, UnitCounts>,
  'options' | 'steps' | 'isCalendar'
> {
  tag: string;
  zone?: LiveZone;
  /** The format of the time after the words of calendar time, if any of them have one. */
  time?: LiveFormat | undefined;
  /** The kind of the value. By default, it is an instant. */
  kind?: Value['kind'] | undefined;
  /** The value's `partial`. */
  part?: Value['partial'];
  /** The value's milliseconds. By default, they come from the element's `dateTime`. */
  at?: number | undefined;
  /** The first day of the week, if any step needs it. */
  weekStartsOn?: number | undefined;
  clockOffset?: number | undefined;
  /** It is set for `live={false}`, whose text is printed once and not updated. */
  isStill?: true | undefined;
}

export interface Mark {
  /** It is set if the element will never hydrate, and so must never be hidden. */
  isStatic?: true | undefined;
  /** The zone that the server assumed. By default, it is UTC. */
  zone?: string | undefined;
  text?: ZonePlan | undefined;
  /** The rule for the live script, in place of `text`. */
  live?: LiveRule | undefined;
  title?: ZonePlan | undefined;
  /**
   * For an app's own element: the text and the title that it was given, so the
   * script can find them in it.
   */
  given?: [text: string, title?: string | undefined] | undefined;
}
