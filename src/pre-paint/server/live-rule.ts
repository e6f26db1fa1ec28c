// Turns the options of relative or calendar time into the data that the live script follows.

import { isText } from '../../core/base/guards.js';
import { calendarOf, type CompiledFormat } from '../../core/format/compiled-format.js';
import { type FormattedText, toFormattedText } from '../../core/format/formatted-text.js';
import { START_OF_YEAR_2 } from '../../core/format/intl/direct.js';
import { printCompiled, printValue } from '../../core/format/print.js';
import { withFormat } from '../../core/format/with-format.js';
import { readLimit } from '../../core/presets/check-steps.js';
import { withPreset } from '../../core/presets/presets.js';
import { showsTimeOfDay } from '../../core/relative/calendar-words.js';
import { CALENDAR_CHECKS } from '../../core/relative/calendar.js';
import type { TimestampKind, WordOptions } from '../../core/relative/options.js';
import { withNowOption } from '../../core/relative/present.js';
import { RELATIVE_CHECKS } from '../../core/relative/relative.js';
import { type FormatCall, withErrorReporting } from '../../core/settings/call.js';
import type { ResolvedSettings } from '../../core/settings/resolve.js';
import { firstDayOfWeek } from '../../core/settings/week-start.js';
import type { FormatDefinition, TableName } from '../../core/types/formats.js';
import type { LiveOption } from '../../core/types/options.js';
import type { CalendarOptions, RelativeOptions } from '../../core/types/relative-options.js';
import { parseHtmlDateTime } from '../../core/value/html.js';
import { displayZoneName, toInstant } from '../../core/value/place.js';
import { readValue } from '../../core/value/read.js';
import { createValue, requireDay, type Value } from '../../core/value/value.js';
import { findZone } from '../../core/zone/zone.js';
import type { LiveFormat, LiveRule, LiveZone } from '../marks.js';
import { instructionFor, planFor } from './plan.js';
import { zoneUseOf } from './zone-use.js';

type Call = FormatCall<RelativeOptions & CalendarOptions & LiveOption>;

/**
 * Returns the rule for one element, or `undefined` if the script could not keep its text true.
 * `dateTime` is the attribute that the script can read from the element, if there is one.
 */
export function liveRuleFor(
  kind: TimestampKind,
  settings: ResolvedSettings,
  input: unknown,
  options: object,
  dateTime: string | undefined,
): LiveRule | undefined {
  return withErrorReporting(settings, input, options as Call['options'], (given) => {
    const call: Call = withPreset(given, kind.presets);
    // With a present of its own, the text never changes.
    if (withNowOption(call) !== call) return;
    const value = readValue(call, input);
    const zone = displayZoneName(call, value);
    const sent = inOneZone(call, value, zone);
    requireDay(value);
    if (!sent || !(zone === 'auto' || findZone(zone))) return;

    const isOwn = !!dateTime && parseHtmlDateTime(dateTime) === sent.milliseconds;
    const at = isOwn ? undefined : sent.milliseconds;
    const row: Row = { kind, value, zone, sentKind: sent.kind, at };
    return isOwn && isPlain(value) ? sharedRule(call, row) : makeRule(call, row).rule;
  });
}

/** One element's value, and the name of its display zone. */
interface Row {
  kind: TimestampKind;
  value: Value;
  zone: string;
  /** The kind of the value as it is sent, once any `inputTimeZone` has been applied. */
  sentKind: Value['kind'];
  /** The value's milliseconds, if the script cannot read them from the element. */
  at: number | undefined;
}

/**
 * Returns whether Intl alone can print a value. For a partial date or a year before
 * 2, the kit adds to it.
 */
function isPlain({ partial, milliseconds }: Value): boolean {
  return !partial && milliseconds >= START_OF_YEAR_2;
}

const OPTION_NAMES = Object.keys({
  ...RELATIVE_CHECKS,
  ...CALENDAR_CHECKS,
}) as (keyof Call['options'])[];

let last: { inputs: unknown[]; rule: LiveRule | undefined } | undefined;

/**
 * Reuses the last row's rule if it was made from the same inputs and holds no text of that
 * row. Without this, a live list takes about 70% longer to render, or nearly three times
 * as long with a preset.
 */
function sharedRule(call: Call, row: Row): LiveRule | undefined {
  const { locale, region, hour12, weekStartsOn, settings, options } = call;
  const inputs: unknown[] = [locale, region, hour12, weekStartsOn, settings.clockOffset];
  // The last of these is the zone of any format that is pinned to "input".
  inputs.push(row.kind, row.zone, row.sentKind, displayZoneName(call, row.value, 'input'));
  for (const name of OPTION_NAMES) inputs.push(options[name]);
  if (last?.inputs.every((each, index) => each === inputs[index])) return last.rule;
  const { rule, hasOwnText } = makeRule(call, row);
  last = hasOwnText || call.errors.length ? undefined : { inputs, rule };
  return rule;
}

function makeRule(call: Call, row: Row): { rule?: LiveRule; hasOwnText: boolean } {
  const { value } = row;
  const { options, steps, isCalendar } = row.kind.findRule(call);
  const allOptions = [options, ...steps.flatMap((step) => step.options ?? [])];
  let hasOwnText = false;
  if (call.options.wording ?? allOptions.some(({ wording }) => wording)) return { hasOwnText };

  function formatOf(table: TableName, format: FormatDefinition | undefined): LiveFormat {
    const live = withFormat(call, table, format, (compiled) => toLiveFormat(compiled, call, value));
    hasOwnText ||= !!live.plan;
    return live;
  }

  function toLiveOptions(own: WordOptions, hasDate: boolean): LiveRule['options'] {
    const { width, numeric, precision, suffix, tense, rounding, units, capitalize, dayOnly } = own;
    return {
      ...{ width, numeric, precision, suffix, tense, rounding, units, capitalize, dayOnly },
      separator: isCalendar && own.separator,
      threshold: own.threshold ? readLimit(own.threshold) : undefined,
      format: hasDate ? formatOf('date', own.format) : undefined,
    };
  }

  // Only calendar words are followed by a time, and only if the options or some step show one.
  const hasTime =
    isCalendar && allOptions.some((each) => showsTimeOfDay({ ...options, ...each }, value));
  const time = hasTime ? formatOf('time', undefined) : undefined;
  // The script cannot print a time pattern, and the viewer's "Yesterday" beside a time
  // in UTC would be wrong.
  if (time?.plan && zoneUseOf(printValue(call, 'time', value).zoneTrace)?.through === 'other')
    return { hasOwnText };

  // The date format is needed beyond a threshold, and for the calendar of a
  // step that has no format.
  const needsDate =
    isCalendar ||
    allOptions.some(({ threshold }) => threshold) ||
    steps.some(({ limit, table }) => isText(limit) && !table);
  const rule: LiveRule = {
    tag: call.locale.tag,
    zone: toLiveZone(row.zone),
    isCalendar,
    options: toLiveOptions(options, needsDate),
    // The script would skip these steps too, but a date has no time for which to send their format.
    steps: steps
      .filter(({ table }) => !(table === 'time' && value.kind === 'date'))
      .map((step) => ({
        ...step,
        given: undefined,
        format: step.table && formatOf(step.table, step.format),
        options: step.options && toLiveOptions(step.options, 'format' in step.options),
      })),
    time,
    kind: row.sentKind === 'instant' ? undefined : row.sentKind,
    part: value.partial,
    at: row.at,
    weekStartsOn: steps.some(({ limit }) => limit === 'week') ? firstDayOfWeek(call) : undefined,
    clockOffset: call.settings.clockOffset || undefined,
    isStill: call.options.live === false || undefined,
  };
  return { rule, hasOwnText };
}

/**
 * Applies any `inputTimeZone` to the value. It returns `undefined` if only the
 * viewer's zone could do that.
 */
function inOneZone({ inputTimeZone }: Call, value: Value, displayZone: string): Value | undefined {
  if (value.kind !== 'wall-clock' || !inputTimeZone) return value;
  if (inputTimeZone === 'auto') return displayZone === 'auto' ? value : undefined;
  const zone = findZone(inputTimeZone);
  return zone && createValue(value.input, 'instant', toInstant(zone, value));
}

function toLiveZone(name: string): LiveZone {
  const zone = findZone(name);
  return zone && (zone.id ?? zone.offsetAt(0));
}

function toLiveFormat(compiled: CompiledFormat, call: FormatCall, value: Value): LiveFormat {
  const { intl, timeZone } = compiled;
  const shownIn = toLiveZone(displayZoneName(call, value, timeZone));
  const calendar = calendarOf(compiled);
  const format = {
    zone: timeZone ? shownIn : undefined,
    calendar: calendar === 'gregory' ? undefined : calendar,
  };
  // The browser's Intl may be unable to name a zone that is only an offset.
  const isIntlAlone =
    intl && isPlain(value) && !(intl.shownFields.zone && typeof shownIn === 'number');
  if (isIntlAlone)
    return {
      ...format,
      print: instructionFor(intl),
      showsZone: intl.shownFields.zone || undefined,
    };

  // The script cannot print this format. But the value never changes, so the server
  // can, for every viewer.
  const formatWith = (settings: ResolvedSettings): FormattedText =>
    toFormattedText(call, printCompiled(compiled, { ...call, settings }, value));
  const { settings } = call;
  const formatted = formatWith(settings);
  const plan = planFor(
    'text',
    { formatted, settings, formatWith, isStatic: true },
    zoneUseOf(formatted.zoneTrace),
  );
  return { ...format, plan: { ...plan, usual: plan?.usual ?? [formatted.text] } };
}
