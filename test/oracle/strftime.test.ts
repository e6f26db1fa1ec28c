import { expect, test } from 'vitest';
import { strftime } from 'react-dateline/core';
import expected from './expected/strftime.json';

test.each(expected.times.map((time, index) => [...time, index]))(
  'every directive, flag and width prints %s in %s as Ruby does',
  (value, timeZone, index) => {
    const answered = expected.results.filter((row) => row[index + 1] !== null);
    const differences = answered
      .map(([pattern, ...ruby]) => [pattern, strftime(value, pattern, { timeZone }), ruby[index]])
      .filter(([, ours, ruby]) => ours !== ruby);
    expect(answered.length).toBeGreaterThan(3800);
    expect(differences).toEqual([]);
  },
);
