import { memoize } from '../../core/base/cache.js';
import { isText } from '../../core/base/guards.js';
import type { FormattedText } from '../../core/format/formatted-text.js';
import type { IntlFormat } from '../../core/format/intl/format.js';
import { zoneNameOptions } from '../../core/format/intl/zone-name.js';
import type { IntlPiece, ZoneUse } from '../../core/format/printed.js';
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
import { isSteady } from './steady.js';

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

function describe({ tag, options }: Pick<IntlFormat, 'tag' | 'options'>): string {
  const set = Object.entries(options).filter(
    ([name, value]) => value !== undefined && name !== 'timeZone',
  );
  return [tag, ...set.map((entry) => entry.join('='))].join(' ');
}

/** How to print an element's own instant. */
export const printOwn = /* @__PURE__ */ memoize((format: IntlFormat): IntlInstruction => {
  const { swap } = format;
  return {
    intl: describe(format),
    swap: swap && [describe(swap.from), describe(swap.to)],
    inDigits: swap?.isDigitsOnly,
  };
});

/** It is one object for each format, so that a list's mark is encoded once. */
const planToPrintOwn = /* @__PURE__ */ memoize((format: IntlFormat): ZonePlan => ({
  usual: [printOwn(format)],
}));

function toPrint({ format, instants, ...rest }: IntlPiece, source: PlanSource): IntlInstruction {
  const print = rest.isZoneName
    ? { intl: describe({ tag: format.tag, options: zoneNameOptions(format) }) }
    : printOwn(format);
  return { ...print, ...rest, at: listFor(instants, source) };
}

/** The plan for text in pieces, where the dates do not choose them. */
function reprint({ pieces }: ZoneUse, source: PlanSource): ZonePlan {
  const [first, second] = pieces! as IntlPiece[];
  const isBare = !second && !first!.before && !first!.isCapital;
  if (isBare && !listFor(first!.instants, source)) return planToPrintOwn(first!.format);
  return { usual: pieces!.map((piece) => (isText(piece) ? piece : toPrint(piece, source))) };
}

function isSameAction(a: Template | undefined, b: Template | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  // Most are one text, or one object.
  return (
    a.length === b.length &&
    a.every(
      (piece, index) =>
        piece === b[index] ||
        (!isText(piece) && JSON.stringify(piece) === JSON.stringify(b[index])),
    )
  );
}

/** What differs from the usual action, for viewers on each of the other dates. */
function casesFor(
  { ends }: ZoneUse,
  days: number[],
  usual: Template,
  part: Part,
  source: PlanSource,
): ZonePlan['cases'] {
  const { formatted, settings, assumedZone } = source;
  const viewer: Viewer = { timeZone: '', locale: settings.viewer().locale, zone: UTC };
  const elsewhere = {
    ...settings,
    now: settings.now ?? formatted.validFrom,
    textOnly: part === 'text',
    onError: ignoreError,
    viewer: () => viewer,
  };

  function actionIn(zone: Zone): Template {
    viewer.zone = zone;
    const other = source.formatWith(elsewhere);
    const use = other && zoneUseIn(other, part);
    if (!other || use?.through === 'other') return false;
    return use?.through === 'intl' ? reprint(use, source).usual! : [other[part] ?? ''];
  }

  let cases: ZonePlan['cases'];
  /** Adds the case of a zone if it differs from what the script would otherwise do, and gives its action. */
  function add(
    zone: Zone | undefined,
    otherwise: Template,
    shifts: number[],
    hours?: number,
  ): Template {
    const action = zone ? actionIn(zone) : otherwise;
    if (!isSameAction(action, otherwise)) (cases ??= {})[caseName(shifts, hours)] = action;
    return action;
  }

  for (const shifts of dayShiftCombinations(days)) {
    if (ends) {
      const steady = add(imagineZoneWithClockChange(days, shifts, ends[0], 0), usual, shifts);
      for (const hours of [-1, 1])
        add(imagineZoneWithClockChange(days, shifts, ends[0], hours), steady, shifts, hours);
    } else if (
      !assumedZone ||
      days.some((at, index) => dayShiftIn(assumedZone, at) !== shifts[index])
    ) {
      add(imagineZone(days, shifts), usual, shifts);
    }
  }
  return cases;
}

/** How the script is to bring a text or a title into the viewer's zone, if that takes anything. */
export function planFor(part: Part, source: PlanSource): ZonePlan | undefined {
  const use = zoneUseIn(source.formatted, part);
  if (!use) return;
  if (use.through === 'other') {
    const moments = [...new Set([...use.instants, ...use.days])];
    if (!moments.length || source.isStatic) return;
    const offsets = moments.map((at) => Math.round((source.assumedZone ?? UTC).offsetAt(at) / 60));
    return { days: listFor(moments, source), offsets };
  }
  if (part === 'text' && use.through === 'day' && isSteady(source.formatted)) return;

  const plan = use.through === 'intl' ? reprint(use, source) : undefined;
  if (!use.days.length && !use.ends) return plan;
  const days = use.days.filter((at, index) => use.days.indexOf(at) === index);
  const cases = casesFor(use, days, plan?.usual ?? [source.formatted[part] ?? ''], part, source);
  if (!cases) return plan;
  const ends = use.ends && listFor(use.ends, source);
  return { days: listFor(days, source), ends, cases, usual: plan?.usual };
}
