import { DAY, HOUR, MINUTE, mod, SECOND } from '../core/base/gregorian.js';
import type { Printed } from '../core/format/print.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { FormattedText } from '../core/text/formatted-text.js';
import { printOffset } from '../core/zone/offset-text.js';
import { findZone, UTC } from '../core/zone/zone.js';
import type { PrePaintMarker } from '../react/context-value.js';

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

interface Trial {
  zone: string;
  usesZone: boolean;
  formatted?: FormattedText | undefined;
  printed: Printed[];
}

const QUARTER_HOUR = 15 * MINUTE;

/**
 * Zones that between them show whether text depends on the zone: the far west and east, and the two
 * in which the instant falls just after and just before midnight.
 */
function trialZones(instant: number = 0): string[] {
  const toMidnight = mod(12 * HOUR - instant, DAY) - 12 * HOUR;
  const offset = Math.ceil(toMidnight / QUARTER_HOUR) * QUARTER_HOUR;
  return [-11 * HOUR, 14 * HOUR, offset, offset - QUARTER_HOUR].map((each) =>
    printOffset(each / SECOND),
  );
}

/** The Intl format that gave some text, if it printed instants in the trial's zone. */
function findReprint(
  { zone, formatted, printed }: Trial,
  key: 'text' | 'title',
): Reprint | undefined {
  const { intl, times = [] } = printed.find(({ text }) => text === formatted?.[key]) ?? {};
  // The script adds no era.
  if (!intl || !times.every((time) => time.zone.name === zone && time.year > 1)) return;
  return {
    locale: intl.tag,
    options: intl.options,
    instants: times.map((time) => time.epochMilliseconds),
  };
}

/**
 * Finds out what depends on the viewer's zone by formatting in a few others. That holds for steps
 * and for an app's own functions too, and the core needs to know nothing of it.
 */
export const markFor: PrePaintMarker = (format, settings, value, options) => {
  function tryIn(zone: string): Trial {
    const trial: Trial = { zone, usesZone: false, printed: [] };
    const viewer: ResolvedSettings['viewer'] = (key) => {
      if (key === 'locale') return settings.viewer(key);
      trial.usesZone = true;
      return zone;
    };
    const onPrint = (printed: Printed): void => void trial.printed.push(printed);
    trial.formatted = format({ ...settings, viewer, onPrint, onError() {} }, value, options);
    return trial;
  }

  const assumed = findZone(settings.viewer('timeZone')) ?? UTC;
  const { formatted, usesZone, printed } = tryIn(assumed.name);
  if (!formatted || !usesZone) return;
  const instants = [
    Date.parse(formatted.dateTime?.endsWith('Z') ? formatted.dateTime : ''),
    ...printed.flatMap(({ times }) => times.map((time) => time.epochMilliseconds)),
    formatted.validFrom ?? NaN,
  ].filter(Number.isFinite);
  const trials = trialZones(instants[0]).map(tryIn);

  const [text, title] = (['text', 'title'] as const).map((key) => {
    if (trials.every((trial) => trial.formatted?.[key] === formatted[key])) return;
    const [first, ...others] = trials.map((trial) => findReprint(trial, key));
    return first && others.every((other) => JSON.stringify(other) === JSON.stringify(first))
      ? first
      : 'hide';
  });
  if (!text && !title) return;

  const mark: Mark = {
    text,
    title,
    length: formatted.text.length,
    zone: assumed.name,
    offsets: [...new Set(instants)].map((instant) => [instant, assumed.offsetAt(instant)]),
  };
  return JSON.stringify(mark);
};
