import { cached } from '../base/cache.js';
import { addError } from '../base/errors.js';
import { DAY, HOUR, MINUTE, SECOND } from '../base/gregorian.js';
import { requireText } from '../base/guards.js';
import { formatError } from '../format/with-format.js';
import { getIntl, missingIntlError } from '../locale/intl-objects.js';
import { normalizeSpaces } from '../locale/runtime-faults.js';
import { languageOf } from '../locale/tag.js';
import type { Width } from '../locale/units.js';
import type { FormatCall } from '../settings/call.js';
import { cacheOf } from '../settings/resolve-locale.js';
import type { DurationPart } from '../types/duration-options.js';
import { timeLength, type UnitCounts, UNITS } from '../value/duration/units.js';
import { clockFields, clockUnitsFor, printClock } from './digital.js';
import { printCount } from './labels.js';
import type { DurationScheme } from './scheme.js';
import type { Rounded } from './round.js';

/** Prints a rounded length. `total` is the length before rounding, with its sign. */
export function printLength(
  call: FormatCall,
  rounded: Rounded,
  scheme: DurationScheme,
  total: number,
): string {
  // A length that was rounded to zero has no sign.
  const sign = total < 0 && rounded.counts.some(Boolean) ? -1 : 1;
  if (scheme.pattern) return scheme.pattern.print(rounded.milliseconds, sign < 0);

  const { tag } = call.locale;
  const { inWords, clock } = partsToShow(rounded, scheme);
  // Only the first number has the sign, wherever the language puts it: Swahili has "saa -2".
  const texts = inWords.map(({ unit, value }, index) => {
    const isLast = index === inWords.length - 1 && !clock.length;
    return printCount(
      call.locale,
      index ? value : sign * value,
      unit,
      scheme,
      isLast ? scheme.minFractionDigits : 0,
    );
  });
  if (clock.length)
    texts.push(printClock(tag, clock, texts.length ? 1 : sign, scheme.minFractionDigits));
  const text = joinUnits(call, texts, scheme);

  const { formatFunction } = scheme;
  try {
    const result = formatFunction?.({
      parts: [...inWords, ...clock].map(({ unit, value }) => ({ unit, value: +value.toFixed(9) })),
      text,
      totalMilliseconds: total,
      locale: tag,
    });
    if (result !== undefined) return requireText(result);
  } catch (error) {
    addError(call, formatError(formatFunction, error));
  }
  return text;
}

/** Returns the units to write in words, and under the width "digital", the fields of the clock after them. */
function partsToShow(
  { counts, keptZeroUnits }: Rounded,
  { units, hasChosenUnits, width }: DurationScheme,
): { inWords: DurationPart[]; clock: DurationPart[] } {
  const clockUnits = width === 'digital' ? clockUnitsFor(hasChosenUnits ? units : undefined) : [];
  // A clock of one field would be a bare number, so a single unit is written in words.
  const hasClock = clockUnits.length > 1;
  const inWords: DurationPart[] = [];
  const unitCount = hasClock ? UNITS.indexOf('hour') : UNITS.length;
  for (let index = 0; index < unitCount; index++) {
    const unit = UNITS[index]!;
    const value = counts[index];
    if (value || keptZeroUnits.includes(unit)) inWords.push({ unit, value: value ?? 0 });
  }
  if (hasClock) {
    const dropsLeadingZero = hasChosenUnits && !inWords.length;
    return { inWords, clock: clockFields(timeLength(counts), clockUnits, dropsLeadingZero) };
  }
  if (inWords.length) return { inWords, clock: [] };
  // Half a month is rounded only into months, and "0 seconds" would be false of it.
  const isZeroInSeconds = !hasChosenUnits && (!units.length || units.includes('second'));
  return { inWords: [{ unit: isZeroInSeconds ? 'second' : units.at(-1)!, value: 0 }], clock: [] };
}

function joinUnits(call: FormatCall, texts: string[], scheme: DurationScheme): string {
  const { separator, wordWidth, labels } = scheme;
  // `join` would make a duration about 10% slower.
  if (separator !== undefined) return texts.reduce((list, text) => list + separator + text);
  const list = texts.length === 1 ? texts[0]! : printList(call, texts, wordWidth);
  // Japanese joins narrow units with no space, so a space inside one would mislead: "1 時間30 分".
  // An app's labels stay exactly as they were written.
  const dropsSpaces = wordWidth === 'narrow' && !labels && languageOf(call.locale.tag) === 'ja';
  return dropsSpaces ? list.replaceAll(' ', '') : list;
}

/** Node 20 has no Intl.DurationFormat, so this uses the ListFormat that it is built on. */
function printList(call: FormatCall, texts: string[], style: Width): string {
  if (!Intl.ListFormat) {
    addError(call, missingIntlError('ListFormat'));
    return texts.join(' ');
  }
  const format = (items: string[]): string =>
    getIntl('ListFormat', call.locale.tag, { type: 'unit', style }).format(items);
  // In Spanish and Hebrew, "and" depends on the letter after it. Before a digit it never changes, so
  // there the joints are cached, which halves the time that a duration takes.
  if (!texts.every((text) => text[0]! >= '0' && text[0]! <= '9')) return format(texts);
  const byLength = cached(cacheOf<string[][]>(call.locale, 'joints'), style, () => []);
  const joints = (byLength[texts.length] ??= normalizeSpaces(format(texts.map(() => '0'))).split(
    '0',
  ));
  return texts.reduce((list, text, index) => list + text + joints[index + 1], joints[0]!);
}

/**
 * Returns a duration for `<time dateTime>`. HTML allows no years or months, and
 * decimals only on seconds.
 */
export function htmlDuration(counts: UnitCounts): string | undefined {
  const [years, months, weeks, days] = counts;
  const allDays = weeks * 7 + days;
  const total = Math.round(timeLength(counts) + (allDays % 1) * DAY);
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
