import { pad } from '../base/digits.js';
import { invalidValue } from '../base/errors.js';
import {
  DAY,
  dayOfDate,
  dayOfOrdinalDate,
  dayOfWeekDate,
  mod,
  toEpochDay,
  weekdayOf,
} from '../base/gregorian.js';
import { compilePattern } from '../format/strftime/compile.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import { refuseYearInOtherDigits, refuseYearOfLanguage } from '../value/other-calendars.js';
import { placeInZone } from '../value/place.js';
import { checkWeekday } from '../value/read-date.js';
import { readZone } from '../value/read-zone.js';
import { createValue, impossibleDateError } from '../value/value.js';
import { findZone, UTC } from '../zone/zone.js';
import type { Found } from './fields.js';

/** Without a century, 69 to 99 are in the 1900s and the rest in the 2000s, as in Ruby. */
function yearOf(full?: string, short?: string, century?: string): number {
  if (full) return +full;
  return century ? +century * 100 + +(short ?? 0) : +short! + (+short! < 69 ? 2000 : 1900);
}

/** Returns the day that the fields name, and an ISO pattern for as much of it as they give. */
function findDate(text: string, found: Found): [epochDay: number, pattern: string] | undefined {
  const { Y, y, C, G, g, V, U, W, j, d, u } = found;
  const month = found.B ? +found.B + 1 : found.m && +found.m;
  const sundayFirst = found.w ?? found.A;
  const weekday = u ? +u : sundayFirst ? +sundayFirst || 7 : 0;
  if (!(Y ?? y ?? C ?? G ?? g ?? V ?? U ?? W ?? j ?? d ?? month ?? weekday)) return;

  const isWeekDate = V && (G ?? g) && !(d && month && (Y ?? y));
  const year = isWeekDate ? yearOf(G, g, C) : yearOf(Y, y, C);
  if (
    isNaN(year) ||
    (!isWeekDate && !j && !(U ?? W) && (V || weekday ? !(d && month) : d && !month))
  ) {
    throw invalidValue(
      text,
      'has no year, or too little else to name a day. Nothing is taken from the clock: add it to the text and the pattern.',
    );
  }

  let epochDay: number;
  if (isWeekDate) epochDay = dayOfWeekDate(year, +V, weekday || 1);
  else if (j) epochDay = dayOfOrdinalDate(year, +j);
  else if ((U ?? W) && !(d && month)) {
    // Week 1 starts on the year's first Sunday (%U) or Monday (%W).
    const firstWeekday = U ? 7 : 1;
    const toFirstWeek = (firstWeekday + 7 - weekdayOf(toEpochDay(year, 1, 1))) % 7;
    const intoWeek = weekday && (weekday + 7 - firstWeekday) % 7;
    epochDay = dayOfOrdinalDate(year, toFirstWeek + (+(U ?? W)! - 1) * 7 + intoWeek + 1);
  } else epochDay = dayOfDate(year, month || 1, +(d ?? 1));

  if (!isNaN(epochDay)) refuseYearInOtherDigits(text, epochDay);
  if (weekday) checkWeekday(text, epochDay, weekday);
  return [epochDay, (d ?? j ?? V ?? U ?? W) ? '%F' : month ? '%Y-%m' : '%Y'];
}

/** Turns the fields that were found into ISO text for a date, a time of day, or both. */
export function assemble(text: string, found: Found, locale: ResolvedLocale): string {
  const { H, I, M, S, N, p, s, Q, z } = found;
  const zone = z ? findZone(readZone(text, z))! : undefined;
  const fraction = (N ?? (Q && !s ? pad(mod(+Q, 1000), 3) : '')).slice(0, 9);
  const clock = `%T${fraction && `.${fraction}`}`;
  const offset = !zone || zone === UTC ? 'Z' : zone.offsetAt(0) % 60 ? '%::z' : '%:z';
  const print = (pattern: string, at: number, inZone = UTC): string =>
    compilePattern(pattern).print(
      placeInZone(inZone, createValue(text, 'instant', at), at),
      locale,
    );

  if (s ?? Q) return print(`%FT${clock}${offset}`, s ? +s * 1000 : +Q!, zone);

  const hour = p ? (+(I ?? H ?? 0) % 12) + +p * 12 : +(H ?? I ?? 0);
  const seconds = hour * 3600 + +(M ?? 0) * 60 + Math.min(+(S ?? 0), 59);
  if (seconds > 86_400) throw impossibleDateError(text);
  const date = findDate(text, found);
  const hasTime = H ?? I ?? M ?? S ?? N;
  if (!date) {
    if (hasTime && !zone) return print(clock, seconds * 1000);
    throw invalidValue(text, 'has no date. Add one to the text and the pattern.');
  }
  const [epochDay, pattern] = date;
  // The Thai calendar has the Gregorian months. In Persian, the name of such a month settles the calendar.
  if (!found.B || locale.tag.startsWith('th'))
    refuseYearOfLanguage(locale.tag, text, epochDay * DAY);
  const wall = (epochDay * 86_400 + seconds) * 1000;
  if (hasTime ?? zone) return print(`%FT${clock}`, wall) + (zone ? print(offset, 0, zone) : '');
  const written = print(pattern, wall);
  // A negative or five-digit year could not be parsed again by itself, so it
  // gets a month and a day.
  return /^\d{4}(-|$)/.test(written) ? written : print('%F', wall);
}
