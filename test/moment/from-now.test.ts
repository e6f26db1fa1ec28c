// Moment itself gives the expected text.
import fc from 'fast-check';
import moment from 'moment-timezone';
import { fromNow } from 'react-dateline/moment';
import { expect, test } from 'vitest';
import { check, instantsBetween } from '../support/arbitraries';
import { NEW_YORK, strict } from '../support/formatters';

const theirs = (at, now, isBare) => moment.tz(at, NEW_YORK).from(moment.tz(now, NEW_YORK), isBare);
const ours = (at, now, options) =>
  strict({ now: new Date(now) }).relative(new Date(at), { wording: fromNow, ...options });

function expectSame(at, now) {
  expect([ours(at, now, {}), ours(at, now, { suffix: false })]).toEqual([
    theirs(at, now, false),
    theirs(at, now, true),
  ]);
}

test.each(['2026-06-17T12:00Z', '2024-01-31T03:00Z', '2025-11-02T06:30Z'])(
  'from %s, on both sides of every point at which Moment changes its words',
  (present) => {
    const now = Date.parse(present);
    for (const sign of [-1, 1]) {
      const wordsAt = (distance) => theirs(now + sign * distance, now, true);
      let cutOffs = 0;
      for (let near = 0; near < 1e11; cutOffs++) {
        let far = near + 1;
        while (wordsAt(far) === wordsAt(near)) far *= 2;
        while (far - near > 1) {
          const middle = Math.floor((near + far) / 2);
          if (wordsAt(middle) === wordsAt(near)) near = middle;
          else far = middle;
        }
        expectSame(now + sign * near, now);
        expectSame(now + sign * far, now);
        near = far;
      }
      // 44 counts of minutes, 21 of hours, 25 of days, 10 of months and some years.
      expect(cutOffs).toBeGreaterThan(100);
    }
  },
);

test('and at seeded times', () => {
  const distances = fc.oneof(
    ...[1e5, 1e8, 5e9, 2e11].map((max) => fc.noBias(fc.integer({ min: -max, max }))),
  );
  check(
    fc.property(instantsBetween(2015, 2026), distances, (now, away) => expectSame(now + away, now)),
  );
});

const NOW = Date.parse('2026-06-17T16:00Z');

test.each([
  [-10_000, { locale: 'de' }, 'jetzt'],
  [-50_000, { locale: 'de' }, 'vor 1 Minute'],
  [45 * 60_000, { locale: 'fr' }, 'dans 1 heure'],
  [-36 * 3_600_000, { locale: 'de', suffix: false }, '2 Tage'],
  [-50_000, { locale: 'en-GB' }, 'a minute ago'],
])('%d ms away with %j is %s', (away, options, text) => {
  expect(ours(NOW + away, NOW, options)).toBe(text);
});

test('a calendar date counts in whole days, and a span has no suffix', () => {
  const { relative, elapsed } = strict({ now: NOW });
  expect(
    ['2026-06-17', '2026-06-16', '2026-07-17'].map((day) => relative(day, { wording: fromNow })),
  ).toEqual(['today', 'a day ago', 'in a month']);
  expect(elapsed(NOW - 3_600_000, null, { wording: fromNow })).toBe('an hour');
});
