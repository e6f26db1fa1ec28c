// These texts have no "UTC" label, which the whole range gets once.

import { HOUR } from '../base/gregorian.js';
import { chosenBy, madeFrom } from '../format/combine.js';
import { type Printed, throughDaysOf, throughIntl, zoneUseOf } from '../format/printed.js';
import type { IntlFormat } from '../intl/format.js';
import { printIntl } from '../intl/print.js';
import { printZoneName } from '../intl/zone-name.js';
import type { FormatCall } from '../settings/call.js';
import type { End } from './end.js';
import { lengthOfRange } from './ends.js';
import type { Layout } from './layout.js';

export function printLayout(call: FormatCall, layout: Layout): Printed {
  const { start, end } = layout;
  if (layout.shared) return printShared(layout.shared, start, end);

  const [first, last] = [start, end].map((each) => printEnd(call, each, layout.namesZones)) as [
    Printed,
    Printed,
  ];
  if (first.text !== last.text || !canBeOne(start, end))
    return madeFrom(first.text + layout.separator + last.text, first, last);
  return start.time.epochMilliseconds === end.time.epochMilliseconds
    ? first
    : madeFrom(first.text, first, last);
}

export function printEnd(call: FormatCall, end: End, namesZone: boolean = false): Printed {
  const { time, compiled } = end;
  const { intl } = compiled;
  const text = end.text ?? compiled.print(time, call).text;
  if (!namesZone || !intl || intl.shows.zone || time.needsLabel) return asText(end, text);
  return {
    ...asText(end, `${text} ${printZoneName(intl, time)}`),
    zoneUse: zoneUseOf(time, { time: true, zone: true }),
  };
}

function asText({ time, compiled, shows }: End, text: string): Printed {
  const zoneUse = zoneUseOf(time, shows, compiled.intl);
  return { text, zoneUse, usesViewerLocale: compiled.usesViewerLocale };
}

/** Whether ends that read the same are one. A clock reads the same after 12 hours, and once it is put back. */
function canBeOne({ time: start, shows }: End, { time: end }: End): boolean {
  return (
    !shows.time ||
    (start.offsetSeconds === end.offsetSeconds && lengthOfRange(start, end) < 12 * HOUR)
  );
}

function printShared(intl: IntlFormat, start: End, end: End): Printed {
  const times = [start.time, end.time] as const;
  const ends = [asText(start, ''), asText(end, '')];
  const printed = madeFrom(printIntl(intl, ...times), ...ends);
  const isAllIntl = !intl.swap && ends.every(({ zoneUse }) => zoneUse?.through === 'intl');
  const zoneUse = isAllIntl
    ? throughIntl(
        intl,
        times.map((time) => time.epochMilliseconds),
      )
    : printed.zoneUse;
  // Under a region, the dates have decided that Intl can print it.
  const choice = start.compiled.intl!.region ? throughDaysOf([...times]) : undefined;
  return { ...printed, zoneUse: chosenBy(zoneUse, choice) };
}
