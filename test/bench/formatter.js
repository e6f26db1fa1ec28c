import assert from 'node:assert/strict';
import { tz } from '@date-fns/tz';
import { format } from 'date-fns';
import { createFormatter } from 'react-dateline/core';
import strftime from 'strftime';
import { race, report } from './measure.js';
import { createDates, forRounds, PATTERN, ZONE } from './values.js';

const dates = forRounds((round) => createDates(10_000, round));
// Through JSON, as from an API.
const texts = JSON.parse(JSON.stringify(dates));
// Reading a character makes the engine put the text together, which it would otherwise put off.
const over = (rounds, print) => (round) => {
  let sum = 0;
  for (const value of rounds[round]) sum += print(value).charCodeAt(9);
  return `${sum}`;
};

const settings = { timeZone: ZONE, formats: { dateTime: { stamp: PATTERN } } };
const formatter = createFormatter(settings);
const ours = (value) => formatter.dateTime(value, 'stamp');
const fields = {
  month: 'long',
  day: '2-digit',
  year: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
};
const intl = new Intl.DateTimeFormat('en-US', { ...fields, timeZone: ZONE });
const atFixedOffset = strftime.timezone(-300);
const inZone = { in: tz(ZONE) };
const dateFns = (date) => format(date, 'MMMM dd, yyyy HH:mm', inZone);

const winter = new Date('2024-01-05T19:22Z');
for (const text of [
  intl.format(winter).replace(' at', ''),
  atFixedOffset(PATTERN, winter),
  dateFns(winter),
]) {
  assert.equal(ours(winter), text);
}

const onDates = race({
  ours: over(dates, ours),
  intl: over(dates, intl.format),
  strftime: over(dates, (date) => atFixedOffset(PATTERN, date)),
  dateFns: over(dates, dateFns),
});
const work = 'Named pattern, 10,000 Dates';
report(work, onDates.ours, 'cached Intl', onDates.intl);
report(work, onDates.ours, 'strftime, fixed offset', onDates.strftime);
report(work, onDates.ours, 'date-fns with @date-fns/tz', onDates.dateFns);

const onText = race({
  ours: over(texts, ours),
  intl: over(texts, (text) => intl.format(new Date(text))),
});
report('Named pattern, 10,000 ISO texts', onText.ours, 'new Date and cached Intl', onText.intl);

const joined = (print) => (round) => dates[round].map((date) => print(date)).join('\n');
const kept = race({
  ours: joined(ours),
  intl: joined(intl.format),
  strftime: joined((date) => atFixedOffset(PATTERN, date)),
});
report('The same Dates, all texts kept and joined', kept.ours, 'cached Intl', kept.intl);
report(
  'The same Dates, all texts kept and joined',
  kept.ours,
  'strftime, fixed offset',
  kept.strftime,
);

const users = [ZONE, 'Europe/Berlin', 'Asia/Tokyo'].map((timeZone, index) => ({
  timeZone,
  locale: ['en-US', 'de', 'ja'][index],
}));
const fixed = users.map((user) => createFormatter({ ...settings, ...user }));
let turn = 0;
const following = createFormatter(() => {
  const { locale, timeZone } = users[turn];
  return { formats: settings.formats, locale, timeZone };
});
const inline = createFormatter(() => {
  const { locale, timeZone } = users[turn];
  return { formats: { dateTime: { stamp: PATTERN } }, locale, timeZone };
});
const inTurn = (formatterFor) =>
  over(dates, (date) => formatterFor((turn = (turn + 1) % 3)).dateTime(date, 'stamp'));
const turns = race({
  following: inTurn(() => following),
  inline: inTurn(() => inline),
  fixed: inTurn((index) => fixed[index]),
});
report('Settings as a function, three users in turn', turns.following, 'fixed', turns.fixed);
report('The same, with the formats written inline', turns.inline, 'fixed', turns.fixed);

const fresh = race({
  ours: over(dates, (date) => createFormatter(settings).dateTime(date, 'stamp')),
  reused: over(dates, ours),
});
report('A new formatter for each of 10,000 Dates', fresh.ours, 'one formatter', fresh.reused);
