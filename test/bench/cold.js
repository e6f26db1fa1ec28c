// First calls, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { median, report } from './measure.js';
import { createDates, PATTERN, ZONE } from './values.js';

const SIDES = {
  async ours() {
    const { createFormatter } = await import('react-dateline/core');
    return () => {
      const formatter = createFormatter({ timeZone: ZONE });
      return (date) => formatter.dateTime(date, PATTERN);
    };
  },
  intl: () => () =>
    new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeStyle: 'short', timeZone: ZONE })
      .format,
};

async function measure(side) {
  const [first, ...others] = createDates(1001);
  const create = await SIDES[side]();
  // Otherwise the garbage of loading is collected in the middle of the calls, or not, by chance.
  globalThis.gc();
  const start = performance.now();
  const print = create();
  let sum = print(first).charCodeAt(9);
  const afterFirst = performance.now();
  for (const date of others) sum += print(date).charCodeAt(9);
  console.log(
    JSON.stringify({ first: afterFirst - start, next: performance.now() - afterFirst, sum }),
  );
}

function compare() {
  const runs = { ours: [], intl: [] };
  for (let round = 0; round < 11; round++) {
    for (const side in runs)
      runs[side].push(
        JSON.parse(execFileSync(process.execPath, ['--expose-gc', import.meta.filename, side])),
      );
  }
  const middle = (side, key) => median(runs[side].map((run) => run[key]));
  report(
    'The first call in a process',
    middle('ours', 'first'),
    'new Intl',
    middle('intl', 'first'),
  );
  report(
    'The next 1,000, cold offset cache',
    middle('ours', 'next'),
    'cached Intl',
    middle('intl', 'next'),
  );
}

if (process.argv[2]) await measure(process.argv[2]);
else compare();
