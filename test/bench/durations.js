import assert from 'node:assert/strict';
import humanizeDuration from 'humanize-duration';
import { createFormatter } from 'react-dateline/core';
import { race, report } from './measure.js';
import { forRounds } from './values.js';

/** Whole seconds up to about eleven days, and other ones in each round. */
const lengths = forRounds((round) =>
  Array.from(
    { length: 10_000 },
    (_, index) => (1 + ((index * 7919 + round * 104_729) % 1e6)) * 1000,
  ),
);
const over = (print) => (round) => lengths[round].map((length) => print(length)).join('\n');

const labels = { day: '{n}d', hour: '{n}h', minute: '{n}m', second: '{n}s' };
const { duration } = createFormatter({
  formats: { duration: { brief: { labels, separator: ' ' } } },
});
const units = ['d', 'h', 'm', 's'];
const brief = Object.fromEntries(units.map((unit) => [unit, () => unit]));
const peerOptions = { units, language: 'brief', languages: { brief }, spacer: '', delimiter: ' ' };

for (const [work, ours, theirs] of [
  ['10,000 durations in words', duration, humanizeDuration.humanizer({ units })],
  [
    '10,000 durations with labels',
    (length) => duration(length, { preset: 'brief' }),
    humanizeDuration.humanizer(peerOptions),
  ],
]) {
  assert.equal(over(ours)(0), over(theirs)(0));
  const times = race({ ours: over(ours), theirs: over(theirs) });
  report(work, times.ours, 'humanize-duration', times.theirs);
}
