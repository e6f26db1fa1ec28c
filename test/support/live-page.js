// Seeded rows for the live script, and what runs in the page to compare them with the formatter.
import { createElement as h } from 'react';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import * as cases from './draw.js';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];

/** The reader comes ten days after the page is built, before New York's clocks go back. */
export const OPENED = Date.parse('2026-10-31T02:40:10Z');

const stretch = (from, stride, count) =>
  Array.from({ length: count }, (_, index) => +new Date(from) + index * stride);

/** Minutes, each zone's midnight, a change of the clocks, and a New Year. */
export const STOPS = [
  ...stretch(OPENED + 2 * MINUTE, 7 * MINUTE, 5),
  ...stretch(OPENED + HOUR, 3.1 * HOUR, 8),
  ...stretch('2026-11-01T04:00:30Z', HOUR, 5),
  ...stretch('2026-11-03', 5.3 * DAY, 4),
  ...stretch('2026-12-31T09:00:30Z', 4 * HOUR, 7),
  Date.parse('2027-03-22T12:00Z'),
];

const THIS_YEAR = { within: 'year', date: { month: 'short', day: 'numeric' } };

export const FORMATS = {
  date: { due: '%a, %b %o' },
  relative: {
    chat: {
      steps: [
        { within: { minutes: 1 }, text: 'Now' },
        { direction: 'future', within: { hours: 6 }, text: 'soon' },
        { within: { hours: 1 }, width: 'narrow', suffix: false },
        { within: 'day', time: 'short' },
        { within: 'week', date: { weekday: 'long' } },
        { within: { days: 7 }, date: { weekday: 'short' }, capitalize: true },
        { within: 'month', threshold: { days: 20 }, format: 'due' },
        THIS_YEAR,
        { dateTime: { dateStyle: 'short', timeStyle: 'long' } },
      ],
    },
  },
  calendar: {
    log: {
      steps: [
        { within: { days: 2 } },
        { within: 'week', text: 'This week' },
        { within: { days: 9 }, dayOnly: true, format: 'long' },
        THIS_YEAR,
      ],
    },
  },
};

function drawRow(draw, locales) {
  const { pick, some, length } = draw;
  const method = pick('relative', 'relative', 'calendar');
  const at = pick(OPENED, ...STOPS) + pick(-1, -1, 1) * length();
  const value = pick(0, 0, 0, 0, 0, 1)
    ? new Date(at).toISOString().slice(0, pick(4, 7))
    : new Date(at).toISOString().slice(0, pick(24, 24, 24, 16, 10));
  const options = {
    ...some(cases.OPTIONS[method], 0.15),
    ...some({
      preset: [method === 'relative' ? 'chat' : 'log'],
      format: ['due', 'full', { dateStyle: 'short', timeZone: 'UTC' }],
    }),
    ...some(
      { timeZone: cases.ZONES, inputTimeZone: ['UTC'], formatLocale: ['en-GB'], hour12: [false] },
      0.15,
    ),
    ...some({ weekStartsOn: [0, 1, 6] }, 0.3),
    locale: pick(...locales),
  };
  return { method, value, options };
}

/** Runs in the page, before the kit's script. */
function installClock(opened) {
  let now = opened;
  let count = 0;
  const timers = new Map();
  Date.now = () => now;
  window.setTimeout = (work, delay) => (timers.set(++count, { work, at: now + delay }), count);
  window.clearTimeout = (id) => timers.delete(id);
  window.timers = timers;
  /** Sleeps until just before a moment, and then lets the timers run up to it. */
  window.advanceTo = (moment) => {
    const slept = Math.max(moment - 70_000 - now, 0);
    now += slept;
    for (const timer of timers.values()) timer.at += slept;
    for (;;) {
      const [id, timer] = [...timers].sort((a, b) => a[1].at - b[1].at)[0] ?? [];
      if (!timer || timer.at > moment) break;
      timers.delete(id);
      now = Math.max(now, timer.at);
      timer.work();
    }
    now = moment;
  };
}

export function createLivePage(seed, count, locales) {
  const draw = cases.createDraw(seed);
  const rows = Array.from({ length: count }, () => drawRow(draw, locales));
  const settings = { formats: FORMATS, ssr: { relativeTime: 'absolute' } };
  const dates = createStaticComponents(settings, { live: true });
  const list = rows.map(({ method, value, options }, key) =>
    h(method === 'relative' ? dates.RelativeTime : dates.CalendarTime, { key, value, ...options }),
  );
  const html = `<script nonce="n">(${installClock})(${OPENED})</script>${renderToString(
    h(dates.PrePaint, { nonce: 'n' }, h('main', null, list)),
  )}`;
  return { html, given: { rows, formats: FORMATS, stops: [OPENED, ...STOPS] } };
}

/** Gives the rows that differ from the formatter. Words may be up to a second late. */
export function compareWithFormatter({ rows, formats, stops }, page, kit, timeZone) {
  const elements = page.document.querySelectorAll('main > *');
  const wrong = [];
  for (const stop of stops) {
    page.advanceTo(stop);
    const formatters = [stop, stop - 1000].map((now) =>
      kit.createFormatter({ formats, now, timeZone }),
    );
    rows.forEach(({ method, value, options }, index) => {
      const textBy = (formatter) => formatter[method](value, options);
      const shown = elements[index].textContent;
      if (!formatters.some((formatter) => textBy(formatter) === shown))
        wrong.push({
          at: new Date(stop).toISOString(),
          method,
          value,
          options,
          shown,
          wanted: textBy(formatters[0]),
        });
    });
    if (page.timers.size !== 1) wrong.push({ timers: page.timers.size });
  }
  return wrong;
}
