// Each family draws one kind of case. A family may also have `explain(before, after, case)`, which
// names a difference that the next release makes on purpose. Any other difference fails the run.
import * as cases from '../support/draw.js';
import { markup } from './markup.js';

function drawSettings({ pick, some }) {
  return {
    locale: pick(...cases.LOCALES),
    timeZone: pick(...cases.ZONES),
    now: cases.NOW,
    ...some({ formatLocale: ['en-GB', 'de-DE', 'ja-JP'], hour12: [true, false] }, 0.25),
  };
}

function call(settings, method, args) {
  const run = (kit, onError) => kit.createFormatter({ ...settings, onError })[method](...args);
  return { settings, method, args, run };
}

/** Text as back ends and people put it together, much of it no date. */
function drawText({ pick, instant }) {
  const [year, month, day, hour, minute, second] = new Date(instant()).toISOString().split(/\D/);
  const date = pick(
    ...['-', '-', '-', '/', '.', ''].map((mark) => [year, month, day].join(mark)),
    ...[`${year}-${month}`, year, `--${month}-${day}`, `--${month}${day}`, `${year}-W${month}-3`],
    ...[`${day} Nov ${year}`, `Mar ${+day}, ${year}`, `${day}/${month}/${year}`, `${year}-1${day}`],
    ...[`+00${year}-${month}-${day}`, `-0044-${month}-${day}`, `${year}-02-30`, ''],
  );
  const time = pick(
    ...[`${hour}:${minute}`, `${hour}:${minute}:${second}`, `${hour}:${minute}:${second}.1234567`],
    ...[`${hour}:${minute}:${second},5`, hour + minute, hour + minute + second, hour],
    ...['24:00', '23:59:60', '25:00', `${hour % 12}:${minute} pm`],
  );
  const zone = pick(
    ...['', '', '', 'Z', 'z', '+09', '-05:00', ' -0700', '+05:45', '-04:56:02', '+25:00'],
    ...[' UTC', ' PST', ' CET', '+01:00[Europe/Paris]', '[Asia/Tokyo]', ' Europe/Paris', ' BC'],
  );
  return (
    pick('', '', '', ' ') + date + pick('', ...['T', ' ', 't'].map((mark) => mark + time + zone))
  );
}

/** Relative or calendar time, with the kit's words or one of the wordings that it ships. */
function drawTimestamp(draw) {
  const { pick, some } = draw;
  const settings = drawSettings(draw);
  const method = pick('relative', 'calendar');
  const value = cases.usualValue(draw, draw.instant(), pick(undefined, undefined, ['part']));
  const options = some({ ...cases.OPTIONS[method], steps: cases.TIMESTAMP_STEPS });
  const wording = pick(undefined, undefined, pick('fromNow', 'distance', 'timeAgoInWords'));
  const run = (kit, onError) =>
    kit.createFormatter({ ...settings, onError })[method](value, {
      ...options,
      wording: kit[wording],
    });
  return { settings, method, args: [value, options], wording, run };
}

/** The roundings other than "calendar" counted average months and years. */
function explainRealMonths(before, after, given) {
  const errorsIn = (result) => result.split(' ! ').slice(1).join();
  const rounds = /"rounding":"(down|nearest|up)"/.test(JSON.stringify(given));
  if (rounds && errorsIn(before) === errorsIn(after)) return 'real months and years';
}

export const FAMILIES = {
  markup: { ...markup, explain: explainRealMonths },

  dates: {
    drawCase(draw) {
      const { pick } = draw;
      const kinds = pick(undefined, undefined, ['part'], ['time']);
      const method = pick('date', 'time', 'dateTime') + pick('', 'Parts');
      return call(drawSettings(draw), method, [
        cases.usualValue(draw, draw.instant(), kinds),
        pick(...cases.INTL_FORMATS, ...cases.PATTERNS),
      ]);
    },
  },

  timestamps: { drawCase: drawTimestamp, explain: explainRealMonths },

  values: {
    drawCase: (draw) =>
      call({ timeZone: draw.pick('input', 'Europe/Berlin') }, draw.pick('dateTime', 'time'), [
        drawText(draw),
        draw.pick('%F %T.%N %Z', '%T.%N', 'short'),
      ]),
  },

  durations: {
    drawCase(draw) {
      const { pick, some, below, length } = draw;
      const value = pick(
        pick(1, 1, -1) * pick(length(), length() / 7),
        some({
          years: [1, 0.5],
          months: [2, 14],
          weeks: [1],
          days: [3, 45],
          hours: [36, 1.5],
          minutes: [90],
          seconds: [59.6],
        }),
        `${pick('', '-')}PT${below(200)}M${below(90)}.${below(99)}S`,
        `${pick('', '-', '3.', '-3.', '3 ', '-3 ', '-1 day, ', '1 year 2 mons -3 days ', '2 mons 3 days -')}${pick('02', '22')}:30:0${below(9)}`,
      );
      return call(drawSettings(draw), 'duration', [
        value,
        some({ ...cases.OPTIONS.duration, ...cases.DURATION_LAYOUTS }),
      ]);
    },
    // A step can have an `inputUnit`, so the steps are checked before the value is read.
    explain: (before, after) =>
      before.startsWith(' ! invalid-value') &&
      after.endsWith(before) &&
      after.includes('not a step')
        ? 'a bad step is reported beside a bad value'
        : undefined,
  },

  spans: {
    drawCase(draw) {
      const { pick, some } = draw;
      const now = draw.instant();
      const units = [
        ...cases.OPTIONS.duration.units,
        ['year', 'month'],
        ['month', 'day'],
        ['month', 'day', 'hour'],
      ];
      const options = some({ ...cases.OPTIONS.duration, ...cases.DURATION_LAYOUTS, units });
      const away = (side) =>
        cases.usualValue(draw, now + side * pick(draw.length(), draw.below(3e10)));
      const settings = { ...drawSettings(draw), now };
      return pick(
        call(settings, 'countdown', [away(1), options]),
        call(settings, 'elapsed', [away(-1), pick(undefined, away(1)), options]),
      );
    },
  },

  ranges: {
    drawCase(draw) {
      const { pick, some } = draw;
      const at = draw.instant();
      const kinds = pick(undefined, undefined, ['instant'], ['date'], ['part'], ['time']);
      const [start, end] = [at, at + pick(draw.length(), draw.below(30) * 3_600_000)].map((each) =>
        cases.usualValue(draw, each, kinds),
      );
      const formats = [...cases.INTL_FORMATS, ...cases.INTL_FORMATS, ...cases.PATTERNS, 'nope'];
      const options = { ...some(cases.OPTIONS.range), ...some({ endFormat: formats }, 0.1) };
      const args = [start, pick(end, end, end, end, null), pick(...formats), options];
      return call(drawSettings(draw), 'range', args);
    },
  },
};
