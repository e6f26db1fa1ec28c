import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import * as kit from 'react-dateline';
import { dateFns, distance } from 'react-dateline/date-fns';
import { fromNow, momentPattern } from 'react-dateline/moment';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test } from 'vitest';
import { instantsBetween } from '../support/arbitraries';
import { openIn, seen } from '../support/pre-paint';

const some = (...values) => fc.constantFrom(...values);
const within = (max) => fc.noBias(fc.integer({ min: -max, max }));

/** Each kind of row. The script must print those that are marked true, and may hide the others. */
const KINDS = [
  [
    true,
    'FormattedDateRange',
    {
      preset: some('default', 'event'),
      format: some('default', 'full', { dateStyle: 'long' }),
      separator: some(undefined, ' to '),
    },
  ],
  [
    true,
    'FormattedDateTime',
    {
      format: some(
        'default',
        'short',
        'full',
        '%B %-d, %Y',
        dateFns('PPPP'),
        momentPattern('ddd LL'),
      ),
    },
  ],
  [true, 'FormattedDate', { format: some('long', (t) => `Q${Math.ceil(t.month / 3)}-${t.day}`) }],
  [true, 'RelativeTime', { preset: some('default', 'compact'), tense: some(undefined, 'past') }],
  [
    true,
    'RelativeTime',
    { wording: some(distance, fromNow), threshold: some({ days: 7 }), format: some('%F') },
  ],
  [true, 'CalendarTime', { preset: some('day', 'inbox') }],
  [
    false,
    'FormattedDateTime',
    { format: some('%c', '%F %Z', momentPattern('lll'), (t) => (t.hour === 12 ? 'noon' : 'no')) },
  ],
  [true, 'ElapsedTime', { units: some(['day', 'hour'], ['year', 'month']) }],
  [false, 'Countdown', { units: some(undefined, ['month', 'day', 'hour']) }],
  [true, 'CalendarTime', { capitalize: fc.boolean(), separator: some(undefined, ', ') }],
  [
    false,
    'FormattedDateRange',
    {
      format: some('default', 'full', '%b %-d', '%R', { dateStyle: 'long' }),
      preset: some('default', 'event'),
      steps: some(undefined, undefined, [
        { within: 'day', format: '%a' },
        { within: { days: 1 }, separator: '/' },
      ]),
      endExclusive: fc.boolean(),
    },
  ],
];

function rowsAround(now, seed) {
  const distances = fc.oneof(...[1e7, 2e8, 8e8, 4e10, 2e12].map(within));
  const row = some(...KINDS).chain(([isPrinted, name, options]) =>
    fc
      .record({
        options: fc.record(options),
        distance: distances,
        length: some(18e5, 4e7, 9e7, 2e10),
        // An instant, a calendar date or a wall-clock time.
        size: some(24, 24, 24, 10, 16),
        endSize: some(undefined, undefined, 24, 10),
        locale: some('en-US', 'fr', 'ja'),
        formatLocale: some(undefined, undefined, 'bg', 'ar-EG', 'en-GB'),
        titleFormat: some(undefined, 'long', '%A', '%c'),
      })
      .map(({ options, distance, length, size, endSize, ...settings }) => {
        const textOf = (more, cut) => new Date(now + distance + more).toISOString().slice(0, cut);
        const [start, end] = [textOf(0, size), textOf(length, endSize ?? size)];
        const ends = {
          FormattedDateRange: { start, end },
          ElapsedTime: { start },
          Countdown: { end },
        };
        const values = ends[name] ?? { value: start };
        return {
          isPrinted: isPrinted && size === 24,
          // Only ends of two kinds can change places, and only if zones differ by more than their distance.
          mayBeReversed:
            name === 'FormattedDateRange' && (endSize ?? size) !== size && length < 2e8,
          // The script has no strftime, so it cannot print a pattern that has a time of day.
          isTitlePrinted: settings.titleFormat !== '%c',
          name,
          props: { ...values, ...options, ...settings },
        };
      }),
  );
  return fc.sample(row, { seed, numRuns: 200 });
}

const listOf = (rows, parts) =>
  rows.map(({ name, props }, key) => {
    const Row = parts[name];
    return (
      <li key={key}>
        <Row {...props} fallbackAs="i" />
      </li>
    );
  });
const elementsOf = (root) => [...root.querySelectorAll('li > *')];

// Some rows have ends that are reversed in some zones, and no row is given a date-fns locale.
const EXPECTED_ERROR = /is after the end|has no date-fns Locale/;

const ZONES = [
  'America/New_York',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'Europe/London',
];
const presents = fc.sample(instantsBetween(2020, 2027), { seed: 20131103, numRuns: ZONES.length });
// In New York, the night on which the clocks go back.
presents[0] = Date.parse('2026-11-01T04:30Z');

describe.each(ZONES.map((zone, index) => [zone, presents[index], index]))(
  'in %s',
  (timeZone, now, seed) => {
    const rows = rowsAround(now, seed);
    const list = (parts) => listOf(rows, parts);
    const errors = new Set();
    const settings = { now, onError: ({ message }) => errors.add(message) };
    afterEach(() =>
      expect([...errors].filter((message) => !EXPECTED_ERROR.test(message))).toEqual([]),
    );
    const final = elementsOf(
      JSDOM.fragment(
        renderToString(
          <kit.DateProvider {...settings} timeZone={timeZone}>
            {list(kit)}
          </kit.DateProvider>,
        ),
      ),
    );

    // The other tests compare with these elements, and would pass if both sides were empty.
    test('hydration ends on a text for each row, and on a title for each that asks for one', () => {
      expect(final).toHaveLength(rows.length);
      const wrong = rows.filter(({ name, props, mayBeReversed }, index) => {
        const { textContent, title } = final[index];
        const needsTitle = props.titleFormat && !/Range|Countdown|Elapsed/.test(name);
        return (!textContent && !mayBeReversed) || (needsTitle && !title);
      });
      expect(wrong).toEqual([]);
    });

    test.each(['UTC', 'Asia/Tokyo'])(
      'from a server in %s, the script shows what hydration ends on, or nothing',
      async (assumed) => {
        const html = renderToString(
          <kit.DateProvider {...settings} ssr={{ timeZone: assumed }}>
            <kit.PrePaint>{list(kit)}</kit.PrePaint>
          </kit.DateProvider>,
        );
        const served = elementsOf(JSDOM.fragment(html));
        const shown = elementsOf(await openIn(timeZone, html));
        expect(shown).toHaveLength(rows.length);
        const wrong = shown.flatMap((element, index) => {
          const { textContent, title } = final[index];
          const text = seen(element);
          // A range that is reversed only in the server's zone shows the fallback, which is empty here.
          const isRight =
            text === textContent || (!rows[index].isPrinted && (!text || text.includes(assumed)));
          // A hidden text keeps its room in the layout, and an emptied one does not.
          const isEmptied = !element.textContent && !rows[index].mayBeReversed;
          const hasRightTitle =
            element.title === title || (!rows[index].isTitlePrinted && !element.title);
          return isRight && !isEmptied && hasRightTitle
            ? []
            : { ...rows[index], text, textContent, title: element.title };
        });
        expect(wrong).toEqual([]);

        // The rows prove nothing unless the server's HTML was wrong for some of them.
        const corrected = (read) =>
          shown.filter((element, index) => read(element) && read(element) !== read(served[index]));
        expect(corrected(seen).length).toBeGreaterThan(10);
        expect(corrected(({ title }) => title).length).toBeGreaterThan(10);
      },
    );

    test("static text is the viewer's, or says UTC", async () => {
      const dates = createStaticComponents(settings, { prePaint: true });
      const page = await openIn(
        timeZone,
        renderToString(<dates.PrePaint>{list(dates)}</dates.PrePaint>),
      );
      const shown = elementsOf(page);
      expect(shown).toHaveLength(rows.length);
      const wrong = shown.flatMap((element, index) => {
        const { isPrinted, isTitlePrinted, mayBeReversed, props } = rows[index];
        const text = seen(element);
        // A length of time has no zone to name, and nor has a time as written.
        const isExcused =
          /UTC|^$/.test(text) ||
          /Countdown|Elapsed/.test(rows[index].name) ||
          (props.value ?? props.start).length === 16;
        const isRight = text === final[index].textContent || (!isPrinted && isExcused);
        // No hydration will come, so a static text is never hidden or emptied.
        const isShown = text || (text === '' && mayBeReversed);
        const { title } = element;
        const hasRightTitle =
          title === final[index].title || (!isTitlePrinted && /UTC/.test(title));
        return isRight && isShown && hasRightTitle
          ? []
          : { ...props, text, title, wanted: final[index].textContent };
      });
      expect(wrong).toEqual([]);
    });
  },
);

test("nothing is hidden from a viewer whose clocks agree with the server's", async () => {
  const rows = rowsAround(presents[0], 0);
  const html = renderToString(
    <kit.DateProvider now={presents[0]} onError={() => {}}>
      <kit.PrePaint>{listOf(rows, kit)}</kit.PrePaint>
    </kit.DateProvider>,
  );
  // Abidjan has been on UTC since 1912. The script does not know its name, and must compare offsets.
  const shown = elementsOf(await openIn('Africa/Abidjan', html));
  expect(shown).toHaveLength(rows.length);
  expect(rows.filter((row, index) => !seen(shown[index]) && !row.mayBeReversed)).toEqual([]);
});
