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
import { race, report } from './measure.js';
import { createDates, forRounds } from './values.js';

const dates = forRounds((round) => createDates(2000, round, Date.now()));

for (const [name, Row, props, timeTarget, sizeTarget] of [
  ['FormattedDateTime', FormattedDateTime, {}, 1.3, 1.2],
  ['FormattedDate, "%B %-d, %Y"', FormattedDate, { format: '%B %-d, %Y' }, 2.5, 1.6],
  ['RelativeTime', RelativeTime, {}, 2.5, 1.6],
]) {
  const page = (Wrapper) => (round) => {
    const rows = dates[round].map((value, key) => h('li', { key }, h(Row, { value, ...props })));
    return renderToString(h(DateProvider, null, h(Wrapper, null, h('ul', null, rows))));
  };
  const sides = { marked: page(PrePaint), plain: page(Fragment) };
  const times = race(sides);
  const size = (side) => gzipSync(sides[side](0)).length / 1000;
  report(`2,000 ${name} with PrePaint`, times.marked, 'without', times.plain, timeTarget);
  report('Their HTML, gzipped', size('marked'), 'without', size('plain'), sizeTarget, 'kB');
}
