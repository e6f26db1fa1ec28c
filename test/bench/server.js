import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { createElement as h } from 'react';
import { DateProvider, FormattedDateTime, RelativeTime } from 'react-dateline';
import * as mini from 'react-dateline/mini';
import { renderToString } from 'react-dom/server';
import { IntlProvider, useFormatter } from 'use-intl';
import { race, report } from './measure.js';
import { createDates, forRounds, PATTERN, ZONE } from './values.js';

// Its ES build does not load in Node.
const TimeAgo = createRequire(import.meta.url)('react-timeago').default;

const named = { dateStyle: 'medium', timeStyle: 'short' };
const feed = {
  steps: [
    { within: { minutes: 1 }, text: 'just now' },
    { within: { days: 7 }, width: 'narrow', suffix: false },
    { within: 'year', date: { month: 'short', day: 'numeric' } },
    { date: 'medium' },
  ],
};
const formats = { dateTime: { stamp: PATTERN, named }, relative: { feed } };

const list = (dates, row) =>
  h(
    'ul',
    null,
    dates.map((date, key) => h('li', { key }, row(date, key))),
  );
const ours = (dates, row) =>
  renderToString(h(DateProvider, { timeZone: ZONE, formats }, list(dates, row)));
const onMini = (dates, Row, props) =>
  renderToString(
    h(
      mini.DateProvider,
      { timeZone: ZONE, formats, features: [mini.patterns] },
      list(dates, (value) => h(Row, { value, ...props })),
    ),
  );
const plain = (dates, row) => renderToString(list(dates, row));

function UseIntlTime({ value, format, timeZone }) {
  const text = useFormatter().dateTime(value, timeZone ? { ...named, timeZone } : format);
  return h('time', { dateTime: value.toISOString() }, text);
}
const useIntlSettings = { locale: 'en-US', timeZone: ZONE, formats: { dateTime: { named } } };
const theirs = (dates, props) =>
  renderToString(
    h(
      IntlProvider,
      useIntlSettings,
      list(dates, (value, key) => h(UseIntlTime, { value, ...props(key) })),
    ),
  );
const formatted = (dates, props) =>
  ours(dates, (value, key) => h(FormattedDateTime, { value, ...props(key) }));

const dates = forRounds((round) => createDates(5000, round, Date.now()));
const byName = () => ({ format: 'named' });
const byPattern = () => ({ format: 'stamp' });
assert.equal(formatted(dates[0], byName), theirs(dates[0], byName).replaceAll('\u202f', ' '));

const rows = race({
  pattern: (round) => formatted(dates[round], byPattern),
  intl: (round) => formatted(dates[round], byName),
  miniPattern: (round) => onMini(dates[round], mini.FormattedDateTime, byPattern()),
  miniIntl: (round) => onMini(dates[round], mini.FormattedDateTime, byName()),
  useIntl: (round) => theirs(dates[round], byName),
});
report('5,000 rows, pattern', rows.pattern, 'use-intl', rows.useIntl);
report('5,000 rows, Intl options', rows.intl, 'use-intl', rows.useIntl);
report('5,000 rows, pattern, mini', rows.miniPattern, 'use-intl', rows.useIntl);
report('5,000 rows, Intl options, mini', rows.miniIntl, 'use-intl', rows.useIntl);

const relative = race({
  mini: (round) => onMini(dates[round], mini.RelativeTime),
  ours: (round) => ours(dates[round], (value) => h(RelativeTime, { value })),
  timeAgo: (round) => plain(dates[round], (date) => h(TimeAgo, { date })),
});
report('5,000 RelativeTime rows', relative.ours, 'react-timeago', relative.timeAgo);
report('5,000 RelativeTime rows, mini', relative.mini, 'react-timeago', relative.timeAgo);

for (const preset of ['compact', 'feed']) {
  const times = race({
    preset: (round) => ours(dates[round], (value) => h(RelativeTime, { value, preset })),
    none: (round) => ours(dates[round], (value) => h(RelativeTime, { value })),
  });
  report(`5,000 RelativeTime rows, preset "${preset}"`, times.preset, 'no preset', times.none);
}

const bareRow = (date) => h('time', { dateTime: date.toISOString() }, 'November 03, 2013 14:22');
for (const [count, rounds] of [
  [5000, 31],
  [50_000, 11],
]) {
  const many = forRounds((round) => createDates(count, round), rounds + 3);
  const times = race(
    {
      ours: (round) => formatted(many[round], byPattern),
      bare: (round) => plain(many[round], bareRow),
    },
    { rounds, warmUp: 3 },
  );
  report(
    `${count.toLocaleString('en')} rows, pattern`,
    times.ours,
    'bare `<time>` rows',
    times.bare,
  );
}

const zones = [ZONE, 'Europe/Paris', 'Asia/Tokyo', 'Australia/Sydney', 'America/Sao_Paulo'];
const variations = {
  'inline Intl options': () => ({ format: { ...named } }),
  'a timeZone on each': (key) => ({ format: 'named', timeZone: zones[key % zones.length] }),
};
for (const [name, props] of Object.entries(variations)) {
  const times = race({
    ours: (round) => formatted(dates[round], props),
    useIntl: (round) => theirs(dates[round], props),
  });
  report(`5,000 rows, ${name}`, times.ours, 'use-intl', times.useIntl);
}

const requests = (render) => (round) =>
  Array.from({ length: 250 }, (_, i) =>
    render(dates[round].slice(i * 20, i * 20 + 20), byName),
  ).join('');
const perRequest = race({ ours: requests(formatted), useIntl: requests(theirs) });
report(
  '250 requests of 20 rows, a new provider each',
  perRequest.ours,
  'use-intl',
  perRequest.useIntl,
);
