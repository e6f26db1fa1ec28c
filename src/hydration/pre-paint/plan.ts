import { memoize } from '../../core/base/cache.js';
import { HOUR } from '../../core/base/gregorian.js';
import type { FormattedText } from '../../core/format/formatted-text.js';
import type { ZoneUse } from '../../core/format/printed.js';
import type { IntlFormat } from '../../core/intl/format.js';
import { ignoreError, type ResolvedSettings } from '../../core/settings/resolve.js';
import type { Viewer } from '../../core/settings/viewer.js';
import { UTC, type Zone } from '../../core/zone/zone.js';
import type { Action, Instants, Plan } from './mark-types.js';
import { dayCases, imagineZone, shiftIn } from './other-days.js';

/** One element's text, and how to get it again for another viewer. */
export interface PlanSource {
  formatted: FormattedText;
  settings: ResolvedSettings;
  formatWith: (settings: ResolvedSettings) => FormattedText | undefined;
  /** The instant that the script can read from the element, if there is one. */
  ownInstant: number | undefined;
  /** The zone that the text is in. Static text has none, and says "UTC". */
  assumedZone: Zone | undefined;
  /** Nothing will hydrate, so nothing may be hidden. */
  isStatic: boolean;
}

type Part = 'text' | 'title';

function zoneUseIn(formatted: FormattedText, part: Part): ZoneUse | undefined {
  return part === 'text' ? formatted.zoneUse : formatted.titleZoneUse;
}

function listFor(instants: number[], { ownInstant }: PlanSource): Instants | undefined {
  if (instants.length === 1 && instants[0] === ownInstant) return;
  return instants.map((instant) => (instant === ownInstant ? null : instant));
}

function describe({ tag, options }: IntlFormat): string {
  const set = Object.entries(options).filter(
    ([name, value]) => value !== undefined && name !== 'timeZone',
  );
  return [tag, ...set.map((entry) => entry.join('='))].join(' ');
}

/** The plan to print an element's own instant. It is one object for each format. */
const reprintOwn = /* @__PURE__ */ memoize((format: IntlFormat): Plan => {
  const { swap } = format;
  return {
    intl: describe(format),
    swap: swap && [describe(swap.own), describe(swap.wanted)],
    inDigits: swap?.isDigitsOnly,
  };
});

function reprint({ format, instants }: ZoneUse, source: PlanSource): Plan {
  const at = listFor(instants, source);
  if (!at) return reprintOwn(format!);
  const [start, end] = instants as [number, number?];
  // Across a change of the clocks, the kit may name the zone at each end, where Intl would not.
  const mayNameZones = end !== undefined && (format!.shows.zone || end - start < 25 * HOUR);
  return { ...reprintOwn(format!), at, oneOffset: mayNameZones || undefined };
}

/** What differs from the usual action, for viewers on each of the other dates. */
function casesFor(use: ZoneUse, days: number[], part: Part, source: PlanSource): Plan['cases'] {
  const { formatted, settings, assumedZone } = source;
  const viewer: Viewer = { timeZone: '', locale: settings.viewer().locale, zone: UTC };
  const elsewhere = {
    ...settings,
    now: settings.now ?? formatted.validFrom,
    textOnly: part === 'text',
    onError: ignoreError,
    viewer: () => viewer,
  };
  let cases: Plan['cases'];
  for (const shifts of dayCases(days)) {
    if (assumedZone && days.every((at, index) => shiftIn(assumedZone, at) === shifts[index]))
      continue;
    viewer.zone = imagineZone(days, shifts);
    const other = source.formatWith(elsewhere);
    const otherUse = other && zoneUseIn(other, part);
    let action: string | Action | false | undefined;
    if (!other || otherUse?.through === 'other') action = false;
    else if (otherUse?.through !== 'intl') {
      if (use.through === 'intl' || other[part] !== formatted[part]) action = other[part] ?? '';
    } else if (use.through !== 'intl' || otherUse.format !== use.format) {
      action = reprint(otherUse, source);
    }
    if (action !== undefined) (cases ??= {})[`on ${shifts}`] = action;
  }
  return cases;
}

/** How the script is to bring a text or a title into the viewer's zone, if that takes anything. */
export function planFor(part: Part, source: PlanSource): Plan | undefined {
  const use = zoneUseIn(source.formatted, part);
  if (!use) return;
  if (use.through === 'other') {
    const moments = [...new Set([...use.instants, ...use.days])];
    if (!moments.length || source.isStatic) return;
    const offsets = moments.map((at) => Math.round((source.assumedZone ?? UTC).offsetAt(at) / 60));
    return { at: listFor(moments, source), offsets };
  }

  const usual = use.through === 'intl' ? reprint(use, source) : undefined;
  if (!use.days.length) return usual;
  const days = use.days.filter((at, index) => use.days.indexOf(at) === index);
  const cases = casesFor(use, days, part, source);
  return cases ? { days: listFor(days, source), cases, ...usual } : usual;
}
