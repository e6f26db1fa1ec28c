import { DAY, HOUR, MINUTE, SECOND } from '../core/base/gregorian.js';
import { formatDate, formatDateTime, formatTime } from '../core/date/date.js';
import { formatDuration } from '../core/duration/duration.js';
import { formatElapsed } from '../core/duration/elapsed.js';
import { DURATION_PRESETS } from '../core/duration/options.js';
import { BUILT_IN } from '../core/format/built-in.js';
import type { FormattedText, TextFunction } from '../core/format/formatted-text.js';
import { formatRange, RANGE_PRESETS } from '../core/range/range.js';
import { CALENDAR_PRESETS, formatCalendar } from '../core/relative/calendar.js';
import { formatRelative, RELATIVE_PRESETS } from '../core/relative/relative.js';
import { findLocale } from '../core/settings/call.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import type { ElapsedOptions } from '../core/types/duration-options.js';
import type { Formats } from '../core/types/settings.js';
import { htmlDate } from '../core/value/html.js';
import type { PlacedTime } from '../core/value/place.js';
import { placeQuietly } from './place-quietly.js';

export interface GalleryRow {
  name: string;
  isBuiltIn: boolean;
  results: string[];
  errors: string[];
  jsx: string;
}

export interface GalleryTable {
  name: string;
  /** The components that its rows use. */
  components: string[];
  /** Says which values the results are for. */
  caption: string;
  rows: GalleryRow[];
}

const BUILT_IN_ENTRIES: Record<keyof Formats, object> = {
  ...BUILT_IN,
  relative: RELATIVE_PRESETS.builtIn,
  calendar: CALENDAR_PRESETS.builtIn,
  range: RANGE_PRESETS.builtIn,
  duration: DURATION_PRESETS.builtIn,
};

const AGES = [20 * SECOND, 5 * MINUTE, 3 * HOUR, DAY, 4 * DAY, 40 * DAY, 400 * DAY];
const LENGTHS = [7 * SECOND, 205 * SECOND, 3805 * SECOND, 26 * HOUR];

/** One way to show a table's entries: a component, and the values to try it with. */
interface Sample {
  component: string;
  /** The JSX of the props that hold the values. */
  props: string;
  print: (settings: ResolvedSettings, options: object) => (FormattedText | undefined)[];
}

function sampleOf<Options>(
  component: string,
  format: TextFunction<Options>,
  values: unknown[],
): Sample {
  return {
    component,
    props: 'value={value}',
    print: (settings, options) =>
      values.map((value) => format(settings, value, options as Options)),
  };
}

function rowFor(
  settings: ResolvedSettings,
  prop: string,
  name: string,
  sample: Sample,
): Omit<GalleryRow, 'isBuiltIn'> {
  const errors = new Set<string>();
  const collecting = { ...settings, onError: ({ message }: Error) => errors.add(message) };
  const results = sample.print(collecting, { [prop]: name }).map((result) => result?.text ?? '');
  const attribute = /["&]/.test(name) ? `{${JSON.stringify(name)}}` : `"${name}"`;
  const jsx = `<${sample.component} ${sample.props}${name === 'default' ? '' : ` ${prop}=${attribute}`} />`;
  return { name, results, errors: [...errors], jsx };
}

/** Only a span has a `wording`, and only a span counts real years and months. */
function isSpanPreset(definition: unknown): boolean {
  const { wording, units } = Object(definition) as ElapsedOptions;
  return Boolean(wording) || /year|month/.test(`${units}`);
}

/** Returns every format and preset of some settings, with what each prints at the present. */
export function readGallery(given: ResolvedSettings): GalleryTable[] {
  const quiet: ResolvedSettings = {
    ...given,
    textOnly: true,
    epochUnit: 'milliseconds',
    onError: ignoreError,
  };
  // This does not use a pattern, because the app's build may leave patterns out.
  const placed = (input: unknown): PlacedTime | undefined => placeQuietly(given, input);
  const now = placed(given.now)?.epochMilliseconds ?? Date.now() + given.clockOffset;
  const settings = { ...quiet, now };
  const layers = findLocale({ errors: [] }, settings, settings.locale).formats;

  /** `spanSample` stands in for `sample` with the presets that are meant for `ElapsedTime`. */
  function table(
    name: keyof Formats,
    caption: string,
    sample: Sample,
    spanSample = sample,
  ): GalleryTable {
    const builtIn = BUILT_IN_ENTRIES[name];
    const prop = name in BUILT_IN ? 'format' : 'preset';
    const own = layers
      .flatMap((formats) => Object.entries(formats[name] ?? {}))
      .filter(([, definition]) => definition != null);
    const names = new Set(['default', ...own.map(([entry]) => entry), ...Object.keys(builtIn)]);
    const rows = [...names].map((entry) => {
      const definitions = own.filter(([each]) => each === entry);
      const isForSpans = definitions.some(([, definition]) => isSpanPreset(definition));
      return {
        ...rowFor(settings, prop, entry, isForSpans ? spanSample : sample),
        isBuiltIn: !definitions.length,
      };
    });
    const hasSpans = own.some(([, definition]) => isSpanPreset(definition));
    const components = new Set([sample.component, (hasSpans ? spanSample : sample).component]);
    return { name, components: [...components], caption, rows };
  }

  const moment = formatDateTime(settings, now, {
    format: { dateStyle: 'medium', timeStyle: 'long' },
    locale: 'en-US',
  })!.text;
  const past = AGES.map((age) => now - age);
  const ages = `20 seconds, 5 minutes, 3 hours, and 1, 4, 40 and 400 days before ${moment}`;
  const dayIn = (days: number): string => htmlDate(placed(now + days * DAY)!.epochDay)!;
  const ranges = [
    [`${dayIn(0)}T14:00`, `${dayIn(0)}T16:30`],
    [`${dayIn(0)}T22:00`, `${dayIn(1)}T01:00`],
    [dayIn(0), dayIn(4)],
    [dayIn(0), dayIn(40)],
  ];
  const rangeSample: Sample = {
    component: 'FormattedDateRange',
    props: 'start={start} end={end}',
    print: (inUse, options) =>
      ranges.map(([start, end]) =>
        formatRange({ ...inUse, inputTimeZone: undefined }, start, { ...options, end }),
      ),
  };
  const starts = LENGTHS.map((length) => now - length);
  return [
    table('date', moment, sampleOf('FormattedDate', formatDate, [now])),
    table('time', moment, sampleOf('FormattedTime', formatTime, [now])),
    table('dateTime', moment, sampleOf('FormattedDateTime', formatDateTime, [now])),
    table('relative', ages, sampleOf('RelativeTime', formatRelative, past)),
    table('calendar', ages, sampleOf('CalendarTime', formatCalendar, past)),
    table('range', `an afternoon, a night, 5 days and 41 days from ${dayIn(0)}`, rangeSample),
    table(
      'duration',
      '7, 205 and 3,805 seconds, and 26 hours',
      sampleOf('FormattedDuration', formatDuration, LENGTHS),

      { ...sampleOf('ElapsedTime', formatElapsed, starts), props: 'start={start}' },
    ),
  ];
}
