import { DAY, HOUR, MINUTE, SECOND } from '../core/base/gregorian.js';
import { BUILT_IN } from '../core/format/built-in.js';
import type { TextFunction } from '../core/format/formatted-text.js';
import { findLocale } from '../core/settings/call.js';
import { ignoreError, type ResolvedSettings } from '../core/settings/resolve.js';
import { CALENDAR_PRESETS, formatCalendar } from '../core/text/calendar.js';
import { formatDate, formatDateTime, formatTime } from '../core/text/date.js';
import { DURATION_PRESETS, formatDuration } from '../core/text/duration.js';
import { formatRelative, RELATIVE_PRESETS } from '../core/text/relative.js';
import type { PresetTableName, TableName } from '../core/types/formats.js';

export interface GalleryRow {
  name: string;
  isBuiltIn: boolean;
  results: string[];
  errors: string[];
  jsx: string;
}

export interface GalleryTable {
  name: string;
  component: string;
  /** What the results are of. */
  caption: string;
  rows: GalleryRow[];
}

const AGES = [20 * SECOND, 5 * MINUTE, 3 * HOUR, DAY, 4 * DAY, 40 * DAY, 400 * DAY];
const LENGTHS = [7 * SECOND, 205 * SECOND, 3805 * SECOND, 26 * HOUR];

/** Every format and preset that some settings have, with what it prints at the present. */
export function readGallery(settings: ResolvedSettings): GalleryTable[] {
  const layers = findLocale({ errors: [] }, settings, settings.locale).formats;
  const present = +(
    formatDateTime({ ...settings, onError: ignoreError }, settings.now, {
      format: '%Q',
      epochUnit: 'milliseconds',
    })?.text ?? Date.now()
  );
  const past = (ages: number[]): Date[] => ages.map((age) => new Date(present - age));

  function table<Options>(
    name: TableName | PresetTableName,
    component: string,
    format: TextFunction<Options>,
    builtIn: object,
    values: unknown[],
    caption: string,
  ): GalleryTable {
    const prop = name in BUILT_IN ? 'format' : 'preset';
    const own = layers.flatMap((formats) => Object.keys(formats[name] ?? {}));
    const rows = [...new Set(['default', ...own, ...Object.keys(builtIn)])].map(
      (entry): GalleryRow => {
        const errors = new Set<string>();
        const quiet = {
          ...settings,
          textOnly: true,
          now: present,
          onError: ({ message }: Error) => errors.add(message),
        };
        const results = values.map(
          (value) => format(quiet, value, { [prop]: entry } as Options)?.text ?? '',
        );
        const attribute = /["&]/.test(entry) ? `{${JSON.stringify(entry)}}` : `"${entry}"`;
        const jsx = `<${component} value={value}${entry === 'default' ? '' : ` ${prop}=${attribute}`} />`;
        return { name: entry, isBuiltIn: !own.includes(entry), results, errors: [...errors], jsx };
      },
    );
    return { name, component, caption, rows };
  }

  const ages = '20 seconds, 5 minutes, 3 hours, and 1, 4, 40 and 400 days ago';
  return [
    table('date', 'FormattedDate', formatDate, BUILT_IN.date, past([0]), 'the present'),
    table('time', 'FormattedTime', formatTime, BUILT_IN.time, past([0]), 'the present'),
    table(
      'dateTime',
      'FormattedDateTime',
      formatDateTime,
      BUILT_IN.dateTime,
      past([0]),
      'the present',
    ),
    table('relative', 'RelativeTime', formatRelative, RELATIVE_PRESETS.builtIn, past(AGES), ages),
    table('calendar', 'CalendarTime', formatCalendar, CALENDAR_PRESETS.builtIn, past(AGES), ages),
    table(
      'duration',
      'FormattedDuration',
      formatDuration,
      DURATION_PRESETS.builtIn,
      LENGTHS,
      '7, 205 and 3,805 seconds, and 26 hours',
    ),
  ];
}
