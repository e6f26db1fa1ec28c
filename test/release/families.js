// Each family draws cases, and names the kinds of difference that the next release means to make.
import * as cases from '../support/draw.js';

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

const withoutSeparators = (text) => text.replace(/ ?(–|-|～|~|تا) ?/g, '');

export const FAMILIES = {
  values: {
    drawCase: (draw) =>
      call({ timeZone: draw.pick('input', 'Europe/Berlin') }, draw.pick('dateTime', 'time'), [
        drawText(draw),
        draw.pick('%F %T.%N %Z', '%T.%N', 'short'),
      ]),
    explain(before, after, { args: [text] }) {
      if (after === ' ! ambiguous-value' && /\d:\d\d( pm)?-\d\d:\d\d/.test(text))
        return 'two times, or a time and an offset';
      if (before.startsWith(' ! ') && after.startsWith(' ! ')) return 'refused with another code';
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
    explain(before, after, { settings: { locale, formatLocale }, args }) {
      if (before.endsWith('invalid-value') && /(^|,)(--|\d\d:)/.test(args.slice(0, 2)))
        return 'a time, or a day with no year, is not refused by a format that is then not used';
      if (withoutSeparators(before) === withoutSeparators(after)) return "the language's separator";
      if (locale === 'fa' && formatLocale) return "fields by the format's calendar";
    },
  },
};
