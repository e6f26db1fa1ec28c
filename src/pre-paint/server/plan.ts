// Turns the way in which a text depends on the viewer's zone into a plan for the inline script.
//
// Take the instant 2026-12-24T18:00Z, on a server that assumes UTC.
//
// - In an Intl format, the script can print it again. The plan is one template for all viewers:
//     { usual: [{ intl: "en-US timeStyle=short" }] }
//
// - In the pattern "%b %-d", the script cannot, but only the date matters. At that instant every place
//   is on December 24 or 25, which is a "day shift" of 0 or 1 from UTC's date. The server prints the
//   value again in an imagined zone for each shift, and sends the texts that differ from its own:
//     { cases: { "on 1": ["Dec 25"] } }
//
// - In the pattern "%H:%M", neither will do. The plan says for which offsets the server's text is right,
//   and the script hides it from other viewers until hydration:
//     { offsets: [0] }
//
// "2 days ago" depends on two dates, the value's and the present's, so its cases have a shift for each,
// as in "on 0,1". A short range also has cases for clocks that change between its ends.

import { cached } from '../../core/base/cache.js';
import { isText } from '../../core/base/guards.js';
import type { FormattedText } from '../../core/format/formatted-text.js';
import type { IntlFormat } from '../../core/format/intl/format.js';
import { zoneNameOptions } from '../../core/format/intl/zone-name.js';
import { isSame } from '../../core/settings/content.js';
import { ignoreError, type ResolvedSettings } from '../../core/settings/resolve.js';
import type { Viewer } from '../../core/settings/viewer.js';
import { UTC, type Zone } from '../../core/zone/zone.js';
import {
  caseName,
  type Instants,
  type IntlInstruction,
  type Template,
  type ZonePlan,
} from '../marks.js';
import {
  dayShiftCombinations,
  dayShiftIn,
  imagineZone,
  imagineZoneWithClockChange,
} from './imagined-zones.js';
import { type IntlPiece, type ZoneUse, zoneUseOf } from './zone-use.js';

/** The text of one element, and how to get it again for another viewer. */
export interface PlanSource {
  formatted: FormattedText;
  settings: ResolvedSettings;
  formatWith: (settings: ResolvedSettings) => FormattedText | undefined;
  /** The instant in the element's `dateTime`, which the plan then need not repeat. */
  ownInstant?: number | undefined;
  /** The zone that the text is in. Static text has none: it says "UTC", so every viewer needs a case. */
  assumedZone?: Zone | undefined;
  /** Whether the element will never hydrate, and so must never be hidden. */
  isStatic: boolean;
}

type Target = 'text' | 'title';

/** Returns the plan for an element's text or title, or `undefined` if the script has nothing to do. */
export function planFor(
  target: Target,
  source: PlanSource,
  zoneUse: ZoneUse | undefined,
): ZonePlan | undefined {
  const { formatted, assumedZone = UTC } = source;
  if (!zoneUse) return;
  if (zoneUse.through === 'other') {
    const instants = [...new Set([...zoneUse.instants, ...zoneUse.days])];
    // Static text is never hidden, since no hydration would come to show it again.
    if (!instants.length || source.isStatic) return;
    const offsets = instants.map((at) => Math.round(assumedZone.offsetAt(at) / 60));
    return { days: abbreviateInstants(instants, source), offsets };
  }

  const plan = zoneUse.through === 'intl' ? planToReprint(zoneUse, source) : undefined;
  if (!zoneUse.days.length && !zoneUse.ends) return plan;
  const days = zoneUse.days.filter((at, index) => zoneUse.days.indexOf(at) === index);
  const defaultTemplate = plan?.usual ?? [formatted[target] ?? ''];
  const cases = findCases(target, source, days, zoneUse.ends?.[0], defaultTemplate);
  if (!cases) return plan;
  const ends = zoneUse.ends && abbreviateInstants(zoneUse.ends, source);
  // If the viewer's zone changes, the script may have to put a static element's own text back.
  const needsOwnText =
    source.isStatic && Object.keys(cases).length < dayShiftCombinations(days).length;
  const usual = needsOwnText ? defaultTemplate : plan?.usual;
  return { days: abbreviateInstants(days, source), ends, cases, usual };
}

function zoneUseIn(formatted: FormattedText, target: Target): ZoneUse | undefined {
  return zoneUseOf(target === 'text' ? formatted.zoneTrace : formatted.titleZoneTrace);
}

/** Leaves out the element's own instant, so that the rows of a list have equal marks, which compress. */
function abbreviateInstants(instants: number[], { ownInstant }: PlanSource): Instants | undefined {
  if (instants.length === 1 && instants[0] === ownInstant) return;
  return instants.map((instant) => (instant === ownInstant ? null : instant));
}

/**
 * Returns the templates of the viewers for whom `days` fall on other dates, where those differ from the
 * default. With a `rangeStart`, it also tries clocks that go forward or back just after that instant.
 */
function findCases(
  target: Target,
  source: PlanSource,
  days: number[],
  rangeStart: number | undefined,
  defaultTemplate: Template,
): ZonePlan['cases'] {
  const { formatted, settings, assumedZone } = source;
  const viewer: Viewer = { timeZone: '', locale: settings.viewer().locale, zone: UTC };
  const viewerSettings = {
    ...settings,
    now: settings.now ?? formatted.validFrom,
    textOnly: target === 'text',
    onError: ignoreError,
    viewer: () => viewer,
  };

  function templateIn(zone: Zone): Template {
    viewer.zone = zone;
    const result = source.formatWith(viewerSettings);
    const zoneUse = result && zoneUseIn(result, target);
    if (!result || zoneUse?.through === 'other') return false;
    return zoneUse?.pieces ? planToReprint(zoneUse, source).usual! : [result[target] ?? ''];
  }

  let cases: ZonePlan['cases'];
  /** Returns the template for a zone. It adds a case unless the script's `fallback` is the same. */
  function addCase(
    zone: Zone | undefined,
    fallback: Template,
    shifts: number[],
    hours?: number,
  ): Template {
    const template = zone ? templateIn(zone) : fallback;
    if (!isSameTemplate(template, fallback)) (cases ??= {})[caseName(shifts, hours)] = template;
    return template;
  }

  for (const shifts of dayShiftCombinations(days)) {
    if (rangeStart !== undefined) {
      const zoneChangingBy = (hours: number): Zone | undefined =>
        imagineZoneWithClockChange(days, shifts, rangeStart, hours);
      const withNoChange = addCase(zoneChangingBy(0), defaultTemplate, shifts);
      for (const hours of [-1, 1]) addCase(zoneChangingBy(hours), withNoChange, shifts, hours);
    } else {
      const isServersCase =
        assumedZone && days.every((at, index) => dayShiftIn(assumedZone, at) === shifts[index]);
      if (!isServersCase) addCase(imagineZone(days, shifts), defaultTemplate, shifts);
    }
  }
  return cases;
}

function isSameTemplate(a: Template, b: Template): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((piece, index) => isSame(piece, b[index]));
}

const simplePlans = new WeakMap<IntlFormat, ZonePlan>();

/** Returns the plan to print a text again from its pieces. */
function planToReprint({ pieces }: ZoneUse, source: PlanSource): ZonePlan {
  const [first, second] = pieces as [IntlPiece, ...unknown[]];
  const isOneBarePiece = !second && !first.before && !first.isCapital;
  // Rows that only print their own instant share one plan object, so their mark is encoded once.
  if (isOneBarePiece && !abbreviateInstants(first.instants, source))
    return cached(simplePlans, first.format, (format) => ({ usual: [instructionFor(format)] }));

  const usual = pieces!.map((piece) => {
    if (isText(piece)) return piece;
    const { format, instants, ...flags } = piece;
    const instruction = flags.isZoneName
      ? { intl: encodeFormat({ tag: format.tag, options: zoneNameOptions(format) }) }
      : instructionFor(format);
    return { ...instruction, ...flags, at: abbreviateInstants(instants, source) };
  });
  return { usual };
}

const instructions = new WeakMap<IntlFormat, IntlInstruction>();

/** Returns the instruction to print an element's own instant in a format. */
export function instructionFor(format: IntlFormat): IntlInstruction {
  return cached(instructions, format, ({ swap }) => ({
    intl: encodeFormat(format),
    swap: swap && [encodeFormat(swap.from), encodeFormat(swap.to)],
    inDigits: swap?.isDigitsOnly,
  }));
}

/** Writes a locale and its options as the script reads them: "en-US dateStyle=medium". */
function encodeFormat({ tag, options }: Pick<IntlFormat, 'tag' | 'options'>): string {
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined && name !== 'timeZone',
  );
  return [tag, ...given.map((entry) => entry.join('='))].join(' ');
}
