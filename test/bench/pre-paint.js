// What <PrePaint> costs a server, in time and in bytes sent.
import { gzipSync } from 'node:zlib';
import { createElement as h, Fragment } from 'react';
import {
  DateProvider,
  FormattedDate,
  FormattedDateTime,
  PrePaint,
  RelativeTime,
} from 'react-dateline';
import { renderToString } from 'react-dom/server';
import { createStaticComponents } from 'react-dateline/static';
import { race, report } from './measure.js';
import { createDates, forRounds } from './values.js';

const YEAR = 365 * 86_400_000;
const dates = forRounds((round) => createDates(2000, round, Date.now()));
const pastYear = dates.map((list) => list.map((date) => new Date(Date.now() - (date % YEAR))));

function compare(name, page, [Marked, Plain]) {
  const sides = { marked: page(Marked), plain: page(Plain) };
  const times = race(sides);
  const size = (side) => gzipSync(sides[side](0)).length / 1000;
  report(`2,000 ${name}`, times.marked, 'without', times.plain);
  report('Their HTML, gzipped', size('marked'), 'without', size('plain'), 'kB');
}

const listOf = (Row, values, props) =>
  h(
    'ul',
    null,
    values.map((value, key) => h('li', { key }, h(Row, { value, ...props }))),
  );

for (const [name, Row, values, props] of [
  ['FormattedDateTime', FormattedDateTime, dates, {}],
  ['FormattedDate, "%B %-d, %Y"', FormattedDate, dates, { format: '%B %-d, %Y' }],
  ['RelativeTime', RelativeTime, dates, {}],
  ['RelativeTime from the past year', RelativeTime, pastYear, {}],
]) {
  const page = (Wrapper) => (round) =>
    renderToString(h(DateProvider, null, h(Wrapper, null, listOf(Row, values[round], props))));
  compare(`${name} with PrePaint`, page, [PrePaint, Fragment]);
}

const settings = { ssr: { relativeTime: 'absolute' } };
const plain = { ...createStaticComponents(settings), PrePaint: Fragment };
for (const preset of ['default', 'compact']) {
  const page = (kit) => (round) =>
    renderToString(h(kit.PrePaint, null, listOf(kit.RelativeTime, pastYear[round], { preset })));
  const sides = [createStaticComponents(settings, { live: true }), plain];
  compare(`static RelativeTime, ${preset}, with live`, page, sides);
}
