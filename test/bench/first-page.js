// The first page that a new process renders, with Intl, React and the library already loaded.
import { execFileSync } from 'node:child_process';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { median, report } from './measure.js';
import { createDates, ZONE } from './values.js';

async function load(entry) {
  const { DateProvider, FormattedDateTime } = await import(entry);
  return [(rows) => h(DateProvider, { timeZone: ZONE }, rows), FormattedDateTime];
}

const SIDES = {
  ours: () => load('react-dateline'),
  mini: () => load('react-dateline/mini'),
  async 'use-intl'() {
    const { IntlProvider, useFormatter } = await import('use-intl');
    function Row({ value }) {
      const text = useFormatter().dateTime(value, { dateStyle: 'medium', timeStyle: 'short' });
      return h('time', { dateTime: value.toISOString() }, text);
    }
    return [(rows) => h(IntlProvider, { locale: 'en-US', timeZone: ZONE }, rows), Row];
  },
};

async function measure(side) {
  const [provide, Row] = await SIDES[side]();
  const dates = createDates(200);
  new Intl.DateTimeFormat('en-US').format(0);
  renderToString(h('time', { dateTime: '2013' }, '2013'));
  // Otherwise the garbage of loading is collected during one side's page and not the other's, by chance.
  globalThis.gc();

  const start = performance.now();
  const html = renderToString(provide(dates.map((value, key) => h(Row, { key, value }))));
  const time = performance.now() - start;
  console.log(JSON.stringify({ time, html: html.replaceAll('\u202f', ' ') }));
}

function compare() {
  const runs = { ours: [], mini: [], 'use-intl': [] };
  for (let round = 0; round < 31; round++) {
    for (const side in runs)
      runs[side].push(
        JSON.parse(execFileSync(process.execPath, ['--expose-gc', import.meta.filename, side])),
      );
  }
  if (runs.ours[0].html !== runs['use-intl'][0].html) throw new Error('The two pages differ.');
  const middle = (side) => median(runs[side].map(({ time }) => time));
  report('The first page of a process, 200 rows', middle('ours'), 'use-intl', middle('use-intl'));
  report('The same, mini', middle('mini'), 'use-intl', middle('use-intl'));
}

if (process.argv[2]) await measure(process.argv[2]);
else compare();
