// Keeps relative and calendar time true on a page with no bundle. The core decides what to show and
// provides the words. This file prints the formats, and keeps each element on the clock.

import { cached } from '../../core/base/cache.js';
import { watch, WORD_SPACING } from '../../core/clock/clock.js';
import { wallClockOf } from '../../core/format/intl/format.js';
import { capitalize, prependWordsToTime } from '../../core/locale/grammar.js';
import { DEFAULT_LOCALE } from '../../core/locale/tag.js';
import { printCalendarWords, showsTimeOfDay } from '../../core/relative/calendar-words.js';
import { type Comparison, createComparison, expireAt } from '../../core/relative/comparison.js';
import { measureDistance } from '../../core/relative/distance.js';
import { chooseDisplay, printDisplay } from '../../core/relative/rule.js';
import { wordsForDistance } from '../../core/relative/words.js';
import { parseHtmlDateTime } from '../../core/value/html.js';
import { type PlacedTime, placeInZone, toInstant } from '../../core/value/place.js';
import type { Value } from '../../core/value/value.js';
import { PROBE_OPTIONS, readOffsetFromIntl } from '../../core/zone/transitions.js';
import type { Zone } from '../../core/zone/zone.js';
import type { LiveFormat, LiveRule, LiveZone } from '../marks.js';
import { applyPlan, formatters, printInstruction } from './apply-plan.js';

const zones = new Map<LiveZone, Zone>();

function createZone(name: LiveZone): Zone {
  if (typeof name === 'number') return { name: '', offsetAt: () => name };
  const probe = new Intl.DateTimeFormat(DEFAULT_LOCALE, { ...PROBE_OPTIONS, timeZone: name });
  // Every row asks about the same present and the same midnight.
  const offsets = new Map<number, number>();
  return {
    name: name!,
    offsetAt: (at) => cached(offsets, at, () => readOffsetFromIntl(probe, at)),
  };
}

function place(value: Value, name: LiveZone): PlacedTime {
  const zone = cached(zones, name, createZone);
  return placeInZone(
    zone,
    value,
    value.kind === 'instant' ? value.milliseconds : toInstant(zone, value),
  );
}

function compare(value: Value, present: number, zone: LiveZone): Comparison {
  const now = place({ kind: 'instant', milliseconds: present } as Value, zone);
  return createComparison(place(value, zone), now);
}

function textAt(rule: LiveRule, element: Element, present: number): [text: string, until: number] {
  const { tag, kind = 'instant', part: partial } = rule;
  const milliseconds = rule.at ?? parseHtmlDateTime(element.getAttribute('datetime')!);
  const value = { kind, partial, milliseconds } as Value;
  const display = chooseDisplay(
    {
      ...rule,
      limitOf: (limit) => limit,
      calendarOf: (_, format) => format?.calendar,
      findWeekStart: () => rule.weekStartsOn!,
    },
    compare(value, present, rule.zone),
  );
  const { step, comparison } = display;
  const options = { ...rule.options, ...step?.options };

  function printFormat(format: LiveFormat = options.format!): string {
    if (format.plan) return applyPlan(format.plan, element) as string;
    const time = place(value, format.zone ?? rule.zone);
    return format.showsZone
      ? printInstruction(format.print!, [new Date(time.epochMilliseconds)], time.zone.name)
      : printInstruction(format.print!, [wallClockOf(time)], 'UTC');
  }

  function printDay(): string {
    const timeFormat = showsTimeOfDay(options, value) ? rule.time : undefined;
    // If the time format is pinned to a zone, the word must name the day in that zone too.
    const beside = compare(value, present, timeFormat?.zone ?? rule.zone);
    expireAt(comparison, beside.validUntil);
    return printCalendarWords(tag, beside, options, {
      date: printFormat,
      word: String,
      timeBetween:
        timeFormat &&
        ((before, after) => prependWordsToTime(before, printFormat(timeFormat)) + after),
      capitalize,
    })!;
  }

  const text = printDisplay(tag, rule, display, options, {
    words: rule.isCalendar
      ? printDay
      : () => wordsForDistance(tag, measureDistance(comparison, options), options)!,
    text: String,
    format: printFormat,
    capitalize,
  });
  return [text, comparison.validUntil];
}

/** Each element that is on the clock, with the function that takes it off. */
const watched = new Map<Element, () => void>();

function stopWatching(element: Element): void {
  watched.get(element)?.();
  watched.delete(element);
}

export function textOf(rule: LiveRule, element: Element, refresh: () => void): string {
  const { clockOffset = 0 } = rule;
  const from = Date.now();
  stopWatching(element);
  const [text, until] = textAt(rule, element, from + clockOffset);
  if (!rule.isStill) {
    const validity = { from, until: until - clockOffset, endsAt: Infinity };
    watched.set(element, watch({ ...validity, spacing: WORD_SPACING, refresh }));
  }
  return text;
}

export function forgetViewerZone(): void {
  zones.delete(undefined);
  formatters.clear();
}

export function releaseDetached(): void {
  for (const element of watched.keys()) if (!element.isConnected) stopWatching(element);
}
