import { act, render, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { Profiler, StrictMode } from 'react';
import {
  CalendarTime,
  createFormatter,
  DateProvider,
  RelativeTime,
  useRelativeTime,
} from 'react-dateline';
import { distance } from 'react-dateline/date-fns';
import { fromNow } from 'react-dateline/moment';
import { beforeEach, expect, test, vi } from 'vitest';
import { check } from '../support/arbitraries';
import { NEW_YORK } from '../support/formatters';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
/** Noon in New York, on the day before its clocks go back. */
const START = Date.parse('2013-11-02T16:00Z');

beforeEach(() => {
  vi.useFakeTimers({ now: START, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
});

const wrapper = (props) => <DateProvider timeZone={NEW_YORK} {...props} />;
const show = (page) => render(page, { wrapper });
const pass = (time) => act(() => vi.advanceTimersByTime(time));

function setVisibility(state) {
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
  act(() => document.dispatchEvent(new Event('visibilitychange')));
}

test('many rows hold one timer, only changed ones render, and none is left at the end', () => {
  const onRender = vi.fn();
  const rows = Array.from({ length: 200 }, (_, index) => (
    <Profiler key={index} id={`${index}`} onRender={onRender}>
      <RelativeTime value={index ? START - 3 * DAY - index : START - 30 * SECOND} />
    </Profiler>
  ));
  const { container, unmount } = show(<StrictMode>{rows}</StrictMode>);
  expect(vi.getTimerCount()).toBe(1);
  onRender.mockClear();
  pass(30 * SECOND - 1);
  expect(onRender).not.toHaveBeenCalled();
  pass(1);
  expect(onRender.mock.calls.map(([id]) => id)).toEqual(['0']);
  expect(container.firstChild.textContent).toBe('1 minute ago');
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

function countWakes(page, time) {
  show(page);
  let wakes = 0;
  for (; Date.now() < START + time; wakes++) act(() => vi.advanceTimersToNextTimer());
  return wakes;
}

test('it wakes at most once a second', () => {
  const rows = [0, 1, 2, 3].map((i) => (
    <RelativeTime key={i} value={START - i * 250} precision="second" />
  ));
  expect(countWakes(rows, 10 * SECOND)).toBeLessThanOrEqual(11);
});

test('it wakes once a minute when nothing is due for years', () => {
  expect(countWakes(<RelativeTime value="2050-01-01" />, 10 * MINUTE)).toBe(10);
});

test('it stops while the tab is hidden and catches up at once', () => {
  const { container, rerender } = show(<RelativeTime value={START} />);
  setVisibility('hidden');
  rerender(<RelativeTime value={START - 1} />);
  expect(vi.getTimerCount()).toBe(0);
  pass(2 * HOUR);
  setVisibility('visible');
  expect(container.textContent).toBe('2 hours ago');
  expect(vi.getTimerCount()).toBe(1);
});

test('it follows a system clock that jumps either way', () => {
  const { container } = show(<RelativeTime value={START - 10 * HOUR} />);
  vi.setSystemTime(START + 5 * HOUR);
  pass(MINUTE);
  expect(container.textContent).toBe('15 hours ago');
  vi.setSystemTime(START - 5 * HOUR);
  pass(MINUTE);
  expect(container.textContent).toBe('5 hours ago');
});

test('after the clock jumps ahead, a new row is still woken on time', () => {
  show(<RelativeTime value="2000" />);
  vi.setSystemTime(START + HOUR);
  const { container } = show(<RelativeTime value={Date.now()} precision="second" />);
  pass(SECOND);
  expect(container.textContent).toBe('1 second ago');
});

test('a row added between ticks reads the clock afresh', () => {
  show(<RelativeTime value="2000" />);
  pass(59 * SECOND);
  expect(show(<RelativeTime value={Date.now()} precision="second" />).container.textContent).toBe(
    'now',
  );
});

test("days turn over at the display zone's midnight", () => {
  const { container } = show(
    <>
      <RelativeTime value="2013-11-02" />|<CalendarTime value="2013-11-02 09:00" />
    </>,
  );
  pass(12 * HOUR - 1);
  expect(container.textContent).toBe('today|Today at 9:00 AM');
  pass(1);
  expect(container.textContent).toBe('yesterday|Yesterday at 9:00 AM');
});

test('nothing ticks with live={false}, a fixed now or no value', () => {
  show(
    <>
      <RelativeTime value={START} live={false} />
      <CalendarTime value={START} live={false} />
      <RelativeTime value={null} />
      <DateProvider now={START}>
        <RelativeTime value={START} />
      </DateProvider>
    </>,
  );
  expect(vi.getTimerCount()).toBe(0);
});

test('useRelativeTime is live, also with a wording', () => {
  const { result } = renderHook(() => [
    useRelativeTime(START),
    useRelativeTime(START, { wording: distance }),
  ]);
  pass(90 * SECOND);
  expect(result.current).toEqual(['1 minute ago', '2 minutes ago']);
});

test('ticks report no errors of their own', () => {
  const onError = vi.fn();
  render(
    wrapper({
      onError,
      children: <RelativeTime value={START} wording={() => 'same'} locale="!" />,
    }),
  );
  pass(5 * MINUTE);
  expect(onError).toHaveBeenCalledOnce();
});

test('live text is always what a fresh call would give', () => {
  const formatter = createFormatter({ timeZone: NEW_YORK });
  const minutes = (max) => fc.integer({ min: -max, max }).map((count) => count * MINUTE);
  const offsets = fc.oneof(minutes(90), minutes(3000), minutes(15_000));
  const thresholds = fc.constantFrom(
    undefined,
    { days: 1 },
    { minutes: 90 },
    { days: 1, hours: 6 },
  );
  check(
    fc.property(offsets, thresholds, (offset, threshold) => {
      vi.setSystemTime(START);
      // Half a minute off, so that no check falls in the second that the clock may wait.
      const value = START + offset + 30 * SECOND;
      const { container, unmount } = show(<RelativeTime value={value} threshold={threshold} />);
      for (let step = 0; step < 60; step++) {
        pass((step < 20 ? 7 : 67) * MINUTE);
        expect(container.textContent).toBe(formatter.relative(value, { threshold }));
        expect(container.textContent).not.toBe('');
      }
      unmount();
    }),
    40,
  );
});

test("Moment's words stay live", () => {
  const { container } = show(<RelativeTime value={START} wording={fromNow} />);
  const after = (time) => (pass(time), container.textContent);
  expect([44, 2, 45, 43 * 60].map((seconds) => after(seconds * SECOND))).toEqual([
    'a few seconds ago',
    'a minute ago',
    '2 minutes ago',
    'an hour ago',
  ]);
});
