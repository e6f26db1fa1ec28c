// Corrects a text for the viewer's zone by following a plan from the server.

import { cached } from '../../core/base/cache.js';
import { isText } from '../../core/base/guards.js';
import { textsToSwap } from '../../core/format/intl/region.js';
import { capitalize, prependWordsToTime } from '../../core/locale/grammar.js';
import { partOf } from '../../core/locale/intl-objects.js';
import { normalizeIntlText } from '../../core/locale/runtime-faults.js';
import { caseName, type Instants, type IntlInstruction, type ZonePlan } from '../marks.js';

/** A formatter keeps the zone that the viewer had when it was made, so a new zone must clear this. */
export const formatters = new Map<string, Intl.DateTimeFormat>();

function createFormatter(intl: string): Intl.DateTimeFormat {
  const [locale, ...options] = intl.split(' ');
  // A browser that lacks the language would use its own, or call January "M01".
  // Then nothing is printed.
  if (
    !Intl.DateTimeFormat.supportedLocalesOf(locale!)[0] ||
    /^M\d/.test(new Date(0).toLocaleString(locale, { month: 'long' }))
  )
    throw new RangeError(locale);
  return new Intl.DateTimeFormat(
    locale,
    Object.fromEntries(options.map((each) => each.split('='))),
  );
}

/**
 * Prints one piece, by default in the viewer's zone. It throws if the browser lacks
 * its language or options.
 */
export function printInstruction(
  piece: IntlInstruction,
  [start, end]: Date[],
  timeZone?: string,
): string {
  const inZone = (intl: string): Intl.DateTimeFormat =>
    cached(formatters, timeZone ? `${intl} timeZone=${timeZone}` : intl, createFormatter);
  const formatter = inZone(piece.intl);
  let text: string;
  if (piece.isZoneName) text = partOf(formatter, start!, 'timeZoneName');
  else text = end ? formatter.formatRange(start!, end) : formatter.format(start);
  text = normalizeIntlText(text, piece.intl);
  if (piece.swap) {
    const [from, to] = piece.swap.map((intl) =>
      normalizeIntlText(inZone(intl).format(start), intl),
    );
    text = text.replace(...textsToSwap(from!, to!, piece.inDigits));
  }
  if (piece.before) text = prependWordsToTime(piece.before, text);
  return piece.isCapital ? capitalize(text, piece.intl.split(' ')[0]!) : text;
}

/**
 * Returns the viewer's text, `undefined` if the server's is right, or `false`
 * if it cannot be printed.
 */
export function applyPlan(plan: ZonePlan, element: Element): string | false | undefined {
  const toDates = (instants: Instants = [null]): Date[] =>
    instants.map((instant) => new Date(instant ?? element.getAttribute('datetime')!));
  const offsetsAt = (instants?: Instants): number[] =>
    toDates(instants).map((date) => -date.getTimezoneOffset());
  if (plan.offsets) {
    const offsets = offsetsAt(plan.days);
    const isRight = plan.offsets.every((offset, index) => Math.abs(offset - offsets[index]!) < 1);
    return isRight ? undefined : false;
  }

  // The local weekday minus UTC's is the day shift: -1, 0 or 1.
  const shifts = toDates(plan.days).map((date) => ((date.getDay() - date.getUTCDay() + 8) % 7) - 1);
  // With no `ends`, their difference is NaN, which names the case in which the clocks do not change.
  const [atStart, atEnd] = offsetsAt(plan.ends ?? []);
  const template =
    plan.cases?.[caseName(shifts, Math.sign(atEnd! - atStart!))] ??
    plan.cases?.[caseName(shifts)] ??
    plan.usual;
  try {
    return (
      template &&
      template
        .map((piece) => (isText(piece) ? piece : printInstruction(piece, toDates(piece.at))))
        .join('')
    );
  } catch {
    return false;
  }
}
