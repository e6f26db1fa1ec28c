// The spellings of dates and times. To add one, add a row to DATE or TIME and a case to
// test/core/value/values.test.ts. Rows see tidied text (tidy.ts), must be sticky (the y flag), and
// name their groups after the keys of Fields. Every row is tried until one lets the rest of the
// text match, so order matters only where two rows fit the same text.
//
// Some text never gets here: ISO's and SQL's own, which read-iso.ts has; .NET's /Date(…)/;
// and digits alone, unless there are 7 or 14. A basic ISO date or time among other words has
// its separators by now.

import { REAL_OFFSET } from './two-times.js';

/** What a layout can capture. */
export interface Fields {
  year?: string;
  /** A year in two digits. */
  shortYear?: string;
  /** A Japanese era's letter, which `year` then counts from. */
  era?: string;
  /** A number, or an English name. */
  month?: string;
  day?: string;
  dayOfYear?: string;
  /** An ISO week, and the day in it from 1 for Monday. */
  week?: string;
  dayOfWeek?: string;
  /** An English name, which must agree with the date. */
  weekday?: string;
  /** The day and the month, in an order that the text does not give. */
  firstNumber?: string;
  secondNumber?: string;
  /** A separator, captured only so that a row can ask for the same one again. */
  mark?: string;
  hour?: string;
  minute?: string;
  second?: string;
  fraction?: string;
  /** One of these two is captured on a 12-hour clock. */
  am?: string;
  pm?: string;
  /** All that stands where a zone can. read-zone.ts makes sense of it. */
  zone?: string;
  /** All the text after the time. The matcher fills it in. */
  afterTime?: string;
}

/** Other ways to write the same segment of the text. */
export type Layouts = readonly RegExp[];

// 2013年11月3日, 2013년 11월
const EAST_ASIAN_DATE =
  /(?<year>\d{4}) ?[年년]( ?(?<month>\d\d?) ?[月월]( ?(?<day>\d\d?) ?[日일])?)?/y;

const DATE: Layouts = [
  // 2013/11/03, 2013-Nov-3, a camera's 2013:11:03
  /(?<year>[+-]?\d{4,6})(?<mark>[-/.: ])(?<month>\d\d?|[a-z]+)\k<mark>(?<day>\d\d?)/iy,
  // 2013/11, and the 2013 of 2013 BC
  /(?<year>\d{4})([-/](?<month>\d\d))?/y,
  // 2013-307
  /(?<year>\d{4})-?(?<dayOfYear>\d{3})/y,
  // 2013-W44-7
  /(?<year>\d{4})-?w(?<week>\d\d)(-?(?<dayOfWeek>\d))?/iy,
  // 3 Nov 2013, 03/Nov/2013
  /(?<day>\d\d?)[-/ ]?(?<month>[a-z]+)[-/ ]?(?<year>-?\d{4,6})/iy,
  // Nov 3 2013, November 2013
  /(?<month>[a-z]+)[- ]((?<day>\d\d?)[- ])?(?<year>-?\d{4,6})/iy,
  // 03-Nov-13
  /(?<day>\d\d?)[- ](?<month>[a-z]+)[- ](?<shortYear>\d\d)/iy,
  // 03/11/2013, 3. 11. 13
  /(?<firstNumber>\d\d?)(?<mark>[-/.] ?)(?<secondNumber>\d\d?)\k<mark>((?<year>\d{4})\.?|(?<shortYear>\d\d))/y,
  // 2013. 11. 3.
  /(?<year>\d{4})\. ?(?<month>\d\d?)\. ?(?<day>\d\d?)\.?/y,
  EAST_ASIAN_DATE,
  // H25.11.03
  /(?<era>[mtshr])(?<year>\d\d?)\.(?<month>\d\d?)\.(?<day>\d\d?)/iy,
];

const DATE_BEFORE_ITS_YEAR: Layouts = [
  // Nov 3
  /(?<month>[a-z]+)[- ](?<day>\d\d?)/iy,
  // 03 Nov
  /(?<day>\d\d?)[-/ ]?(?<month>[a-z]+)/iy,
];

const TIME: Layouts = [
  // 14:22, T14:22:18.5, 2:22:18:500 p.m, 2pm
  /(t ?)?(?<hour>\d\d?)(?=:\d\d| ?[ap]\.?m\b)(:(?<minute>\d\d)(:(?<second>\d\d)([.,:](?<fraction>\d+))?)?)?( ?((?<am>a)|(?<pm>p))\.?m\b)?/iy,
  // 午後2:22
  /((?<am>午前|上午|오전)|(?<pm>午後|下午|오후)) ?(?<hour>\d\d?):(?<minute>\d\d)(:(?<second>\d\d))?/y,
  // 14時22分18秒
  /(?<hour>\d\d?)[時时](?<minute>\d\d?)分((?<second>\d\d?)秒)?/y,
];

// A segment that may be left out has a layout that matches empty text.
const WEEKDAY: Layouts = [/((?<weekday>(sun|mon|tue|wed|thu|fri|sat)[a-z]*) )?/iy];
const ZONE: Layouts = [/ ?(?<zone>.+)?/y];
const SEPARATOR: Layouts = [/ (- )?/y, /(?=t)/iy, /-(?=\d\d:\d\d)/y];

const WESTERN_OFFSET = /* @__PURE__ */ inFull(REAL_OFFSET);

/** Returns a layout for those of some offsets that are written as "-05:00". */
function inFull({ source }: RegExp): RegExp {
  return new RegExp(`(?=-\\d\\d:)${source}`, 'y');
}

/** The segments that make up a whole text, in order. The first arrangement that fits is used. */
export const ARRANGEMENTS: readonly (readonly Layouts[])[] = [
  // Sun 3 Nov 2013
  [WEEKDAY, DATE],
  // 2013-11-03+14:00, in which the offset does not change the day. It must be one that some zone has,
  // since 2013-11-03-14:22 is a date and a time.
  [
    [/(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)/y],
    [/z|\+(0\d|1[0-4]):(00|30|45)/iy, WESTERN_OFFSET],
  ],
  // Sun Nov 3 14:22:18 MST 2013
  [
    WEEKDAY,
    DATE_BEFORE_ITS_YEAR,
    SEPARATOR,
    TIME,
    [/ (?<year>\d{4,6})( (?<zone>.+))?/y, / ?(?<zone>.+) (?<year>\d{4,6})/y],
  ],
  // Sun 3 Nov 2013 14:22 +0100
  [WEEKDAY, DATE, SEPARATOR, TIME, ZONE],
  // 3.11.2013 14.22.18, 2013-11-03-14.22.18.5. Alone, 14.22 would be a number.
  [
    WEEKDAY,
    DATE,
    [
      /[- ](?<hour>\d\d?)\.(?<minute>\d\d)(\.(?<second>\d\d)([.,](?<fraction>\d+))?)?( ?((?<am>a)|(?<pm>p))\.?m\b)?/iy,
    ],
    [/( (?<zone>.+))?/y],
  ],
  // 2013-11-03T14.22.18, from .NET in Finnish or Danish. With no seconds, ISO would mean a fraction of the hour.
  [DATE, [/t(?<hour>\d\d)\.(?<minute>\d\d)\.(?<second>\d\d)([.,](?<fraction>\d+))?/iy], ZONE],
  // 03/Nov/2013:19:22:18 +0000
  [[/(?<day>\d\d?)\/(?<month>[a-z]+)\/(?<year>\d{4}):/iy], TIME, ZONE],
  // 20131103142218.5Z
  [
    [/(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/y],
    [/(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)([.,](?<fraction>\d+))?/y],
    ZONE,
  ],
  // 2013年11月3日14時22分
  [[EAST_ASIAN_DATE], TIME, ZONE],
  // 14:22 Sun 3 Nov 2013
  [TIME, SEPARATOR, WEEKDAY, DATE],
  // 14:22
  [TIME, ZONE],
];
