// Server markup: each component, live and static, with and without PrePaint.
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import * as cases from '../support/draw.js';

function drawComponent(draw) {
  const { pick, some } = draw;
  const at = draw.instant();
  const value = cases.usualValue(draw, at);
  const format = pick(...cases.INTL_FORMATS, ...cases.PATTERNS);
  const end = cases.usualValue(draw, at + draw.length());
  return pick(
    [pick('FormattedDate', 'FormattedTime', 'FormattedDateTime'), { value, format }],
    ['RelativeTime', { value, ...some(cases.OPTIONS.relative) }],
    ['CalendarTime', { value, ...some(cases.OPTIONS.calendar) }],
    ['FormattedDateRange', { start: value, end, format, ...some(cases.OPTIONS.range) }],
    ['FormattedDuration', { value: draw.length(), ...some(cases.OPTIONS.duration) }],
    [pick('ElapsedTime', 'Countdown'), { start: value, end }],
    ['Ordinal', { value: draw.below(200) }],
  );
}

function drawCase(draw) {
  const { pick } = draw;
  const [name, props] = drawComponent(draw);
  if (name === 'Countdown') delete props.start;
  const settings = {
    // Languages and regions are the other families' matter.
    locale: pick('en-US', 'en-GB', 'de', 'fr'),
    timeZone: pick('auto', 'auto', ...cases.ZONES),
    ssr: pick({ now: cases.NOW }, { now: cases.NOW, relativeTime: 'absolute' }),
    ...draw.some({ titleFormat: ['long', null], hour12: [false], element: ['span'] }, 0.2),
  };
  const [isStatic, prePaint] = [pick(true, false), pick(true, false)];

  function run(kit, onError) {
    const all = { ...settings, onError };
    if (isStatic) {
      const components = kit.createStaticComponents({ ...all, now: cases.NOW }, { prePaint });
      return renderToString(h(components[name], props));
    }
    const row = h(kit[name], props);
    const html = renderToString(
      h(kit.DateProvider, all, prePaint ? h(kit.PrePaint, {}, row) : row),
    );
    return html.replace(/<(script|style).*?<\/\1>/gs, '');
  }
  return { name, props, settings, isStatic, prePaint, run };
}

const withoutMarks = (html) => html.replace(/ data-dateline[\w-]*="[^"]*"/g, '');
const withoutSeparators = (html) => html.replace(/ ?[–-] ?/g, '');

function explain(before, after, { name, prePaint, isStatic }) {
  if (isStatic && before === '' && after === ' ! invalid-format')
    return 'a static span that needs the present is reported';
  if (prePaint) [before, after] = [before, after].map(withoutMarks);
  if (before === after) return "PrePaint's marks, which are private";
  if (name === 'FormattedDateRange' && withoutSeparators(before) === withoutSeparators(after))
    return "the language's separator";
}

export const markup = { drawCase, explain };
