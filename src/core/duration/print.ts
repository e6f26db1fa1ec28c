import { cached } from '../base/cache.js';
import { addError } from '../base/errors.js';
import { DAY, HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import { getIntl, missingIntlError } from '../locale/intl-objects.js';
import { normalizeSpaces } from '../locale/runtime-faults.js';
import { languageOf } from '../locale/tag.js';
import { printUnit, type Width } from '../locale/units.js';
import type { FormatCall } from '../settings/call.js';
import { timePart, type UnitCounts, UNITS } from '../value/duration/units.js';
import { clockUnitsFor, printClock } from './digital.js';
import type { DurationPlan } from './plan.js';
import type { Rounded } from './round.js';

export function printLength(
  call: FormatCall,
  rounded: Rounded,
  plan: DurationPlan,
  isNegative: boolean = false,
): string {
  // A length that was rounded to zero has no sign.
  const hasSign = isNegative && rounded.counts.some(Boolean);
  if (plan.pattern) return plan.pattern.print(rounded.milliseconds, hasSign);

  // Node 20 has no Intl.DurationFormat, so this uses the NumberFormat and
  // ListFormat that it is built on.
  const { tag } = call.locale;
  const style = plan.width === 'digital' ? 'short' : plan.width;
  const parts = printParts(tag, rounded, plan, style, hasSign ? -1 : 1);
  if (plan.separator !== undefined) return parts.map(normalizeSpaces).join(plan.separator);
  if (Intl.ListFormat) {
    const list = normalizeSpaces(getIntl('ListFormat', tag, { type: 'unit', style }).format(parts));
    // Japanese joins narrow units with no space, so a space inside one would mislead: "1 時間30 分".
    return style === 'narrow' && languageOf(tag) === 'ja' ? list.replaceAll(' ', '') : list;
  }
  if (parts.length > 1) addError(call, missingIntlError('ListFormat'));
  return normalizeSpaces(parts.join(' '));
}

/**
 * Prints each unit. Only the first has the sign, wherever the language puts
 * it: Swahili has "saa -2".
 */
function printParts(
  tag: string,
  { counts, keptZeroUnits }: Rounded,
  { units, hasChosenUnits, width }: DurationPlan,
  style: Width,
  sign: number,
): string[] {
  const clockUnits = width === 'digital' ? clockUnitsFor(hasChosenUnits ? units : undefined) : [];
  // A clock of one field would be a bare number, so a single unit is written in words.
  const hasClock = clockUnits.length > 1;
  const inWords = hasClock ? UNITS.slice(0, UNITS.indexOf('hour')) : UNITS;

  const parts: string[] = [];
  for (const [index, unit] of inWords.entries()) {
    if (counts[index] || keptZeroUnits.includes(unit))
      parts.push(printSigned(tag, counts[index]! * (parts.length ? 1 : sign), unit, style));
  }
  if (hasClock) {
    const isFirst = !parts.length;
    parts.push(
      printClock(tag, timePart(counts), clockUnits, isFirst && hasChosenUnits, isFirst ? sign : 1),
    );
  }
  return parts.length
    ? parts
    : [printUnit(tag, 0, hasChosenUnits ? units.at(-1)! : 'second', style)];
}

// `printUnit` is slow for short and narrow units, and a list has the same few
// counts again and again.
const unitTexts = new Map<string, string>();

function printSigned(tag: string, count: number, unit: string, style: Width): string {
  const text = cached(unitTexts, tag + style + unit + count, () =>
    printUnit(tag, count, unit, style),
  );
  if (count >= 0 || /\p{Nd}/u.test(text)) return text;
  // "Two hours" is one word in Arabic and Hebrew, and Intl drops the sign with the digit.
  return getIntl('NumberFormat', tag)
    .format(-1)
    .replace(/\p{Nd}/u, text);
}

/**
 * Returns a duration for `<time dateTime>`. HTML allows no years or months, and
 * decimals only on seconds.
 */
export function htmlDuration(counts: UnitCounts): string | undefined {
  const [years, months, weeks, days] = counts;
  const allDays = weeks * 7 + days;
  const total = Math.round(timePart(counts) + (allDays % 1) * DAY);
  const fields = {
    H: Math.floor(total / HOUR),
    M: Math.floor(total / MINUTE) % 60,
    S: (total % MINUTE) / SECOND,
  };
  const time = Object.entries(fields)
    .map(([letter, count]) => (count ? count + letter : ''))
    .join('');
  const text = `P${allDays >= 1 ? `${Math.floor(allDays)}D` : ''}${time && `T${time}`}`;
  return years || months || text.includes('e') ? undefined : text === 'P' ? 'PT0S' : text;
}
