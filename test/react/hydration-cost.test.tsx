import { Profiler } from 'react';
import {
  CalendarTime,
  DateProvider,
  FormattedDate,
  FormattedDateTime,
  Ordinal,
  RelativeTime,
  useFormatter,
  useRelativeTime,
} from 'react-dateline';
import { beforeEach, expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

const REQUEST = Date.parse(INSTANT) + 120_000;

beforeEach(() => {
  vi.useFakeTimers({ now: REQUEST, toFake: ['Date'] });
  setViewer('Asia/Kolkata', 'de');
});

const WithFormatter = () => useFormatter().time(INSTANT);
const WithRelativeTime = () => useRelativeTime(INSTANT);
const PARTS = {
  date: <FormattedDateTime value={INSTANT} />,
  relative: <RelativeTime value={INSTANT} />,
  calendar: <CalendarTime value={INSTANT} />,
  ordinal: <Ordinal value={2} />,
  missing: <FormattedDate value={null} />,
  formatter: <WithFormatter />,
  hook: <WithRelativeTime />,
};

/** The parts that commit more than once in hydrating. */
function renderedAgain(settings) {
  const commits = {};
  const count = (id) => (commits[id] = (commits[id] ?? 0) + 1);
  serve(
    <DateProvider {...settings}>
      {Object.entries(PARTS).map(([id, part]) => (
        <Profiler key={id} id={id} onRender={count}>
          <p>{part}</p>
        </Profiler>
      ))}
    </DateProvider>,
  ).hydrate();
  expect(Object.keys(commits).sort()).toEqual(Object.keys(PARTS).sort());
  return Object.keys(PARTS).filter((id) => commits[id] > 1);
}

test.each([
  [{ timeZone: 'Europe/London' }],
  [{ timeZone: 'Europe/London', ssr: { now: REQUEST } }],
  [{ ssr: { timeZone: 'Asia/Kolkata' } }],
  [{ ssr: { timeZone: 'Asia/Calcutta', locale: 'de' }, locale: 'auto' }],
])('with %j, everything renders once', (settings) => {
  expect(renderedAgain(settings)).toEqual([]);
});

test('for a viewer elsewhere, only what asked for the zone renders again', () => {
  expect(renderedAgain({})).toEqual(['date', 'relative', 'calendar', 'formatter', 'hook']);
});

test('under "absolute", only what reads the clock does', () => {
  expect(renderedAgain({ timeZone: 'UTC', ssr: { relativeTime: 'absolute' } })).toEqual([
    'relative',
    'calendar',
    'hook',
  ]);
});
