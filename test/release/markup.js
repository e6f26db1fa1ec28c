// Server markup: each component, hydrating and static, with and without the inline scripts' marks.
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import * as cases from '../support/draw.js';

function drawComponent(draw) {
  const { pick, some } = draw;
  const at = draw.instant();
  const value = cases.usualValue(draw, at);
  const format = pick(...cases.INTL_FORMATS, ...cases.PATTERNS);
  const end = cases.usualValue(draw, at + draw.length());
  const steps = cases.TIMESTAMP_STEPS;
  return pick(
    [pick('FormattedDate', 'FormattedTime', 'FormattedDateTime'), { value, format }],
    ['RelativeTime', { value, ...some({ ...cases.OPTIONS.relative, steps }) }],
    ['CalendarTime', { value, ...some({ ...cases.OPTIONS.calendar, steps }) }],
    ['FormattedDateRange', { start: value, end, format, ...some(cases.OPTIONS.range) }],
    ['FormattedDuration', { value: draw.length(), ...some(cases.OPTIONS.duration) }],
    [pick('ElapsedTime', 'Countdown'), { start: value, end }],
    ['Ordinal', { value: draw.below(200) }],
  );
}

const PINNED_TIME = { time: { default: { timeStyle: 'short', timeZone: 'Asia/Tokyo' } } };
const TIME_PATTERN = { time: { default: '%R' } };

function drawCase(draw) {
  const { pick } = draw;
  const [name, props] = drawComponent(draw);
  if (name === 'Countdown') delete props.start;
  const settings = {
    locale: pick('en-US', ...cases.LOCALES),
    timeZone: pick('auto', 'auto', ...cases.ZONES),
    ssr: pick({ now: cases.NOW }, { now: cases.NOW, relativeTime: 'absolute' }),
    ...draw.some({ titleFormat: ['long', null], hour12: [false], element: ['span'] }, 0.2),
    ...draw.some({ formatLocale: ['en-GB', 'de-DE'], formats: [PINNED_TIME, TIME_PATTERN] }, 0.2),
  };
  const [isStatic, prePaint, live] = [pick(true, false), pick(true, false), pick(true, false)];

  function run(kit, onError) {
    const all = { ...settings, onError };
    if (isStatic) {
      // Under a fixed present nothing ticks, so live components get theirs from `ssr.now`.
      const now = live ? undefined : cases.NOW;
      const components = kit.createStaticComponents({ ...all, now }, { prePaint, live });
      return renderToString(h(components[name], props));
    }
    const row = h(kit[name], props);
    const html = renderToString(
      h(kit.DateProvider, all, prePaint ? h(kit.PrePaint, {}, row) : row),
    );
    return html.replace(/<(script|style).*?<\/\1>/gs, '');
  }
  return { name, props, settings, isStatic, prePaint, live, run };
}

export const markup = { drawCase };
