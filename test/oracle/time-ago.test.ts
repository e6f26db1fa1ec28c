import { fromRailsLocale, timeAgoInWords } from 'react-dateline/rails';
import { expect, test } from 'vitest';
import { strict } from '../support/formatters';
import expected from './expected/time-ago.json';

const locales = fromRailsLocale({
  pl: { datetime: { distance_in_words: Object.fromEntries(expected.polish) } },
});

test('timeAgoInWords equals ActionView on both sides of each of its boundaries', () => {
  const ours = expected.distances.map(([now, ahead, withSeconds]) => {
    const { relative } = strict({ now, locales, timeZone: 'UTC' });
    const options = {
      wording: timeAgoInWords,
      suffix: false,
      precision: withSeconds ? 'second' : 'minute',
    };
    const words = ['en', 'pl'].map((locale) =>
      relative(Date.parse(now) + ahead, { ...options, locale }),
    );
    return [now, ahead, withSeconds, ...words];
  });
  expect(ours.length).toBeGreaterThan(500);
  expect(ours).toEqual(expected.distances);
});
