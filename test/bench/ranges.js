import { createFormatter } from 'react-dateline/core';
import { race, report } from './measure.js';
import { createDates, forRounds } from './values.js';

const DAY = 86_400_000;
const dayOf = (at) => new Date(at).toISOString().slice(0, 10);
/** Stays of up to 60 days, which start over five years. */
const many = forRounds((round) =>
  createDates(2000, round).map((start, index) => [
    dayOf(start),
    dayOf(+start + (1 + ((index + round) % 60)) * DAY),
  ]),
);
const few = many[0].map((_, index) => many[0][index % 60]);

for (const [name, locale, format] of [
  ['the default format', 'en-US', 'default'],
  ['a format that Intl would lose', 'ja', 'long'],
]) {
  const { range } = createFormatter({ locale });
  const print = (ranges) => ranges.map(([start, end]) => range(start, end, format)).join('\n');
  const times = race({ many: (round) => print(many[round]), few: () => print(few) });
  report(`2,000 different ranges, ${name}`, times.many, '60 ranges, repeated', times.few);
}
