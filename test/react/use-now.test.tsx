import { act, renderHook } from '@testing-library/react';
import { DateProvider, useNow } from 'react-dateline';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

const NOW = Date.parse('2026-06-17T12:10:20.300Z');
const pass = (time) => act(() => vi.advanceTimersByTime(time));

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
});

const nowIn = (unit, settings) =>
  renderHook(() => useNow(unit), { wrapper: (props) => <DateProvider {...settings} {...props} /> });

test.each([
  ['second', 'UTC', NOW, '2026-06-17T12:10:20Z'],
  [undefined, 'UTC', NOW, '2026-06-17T12:10Z'],
  ['hour', 'Asia/Kathmandu', NOW, '2026-06-17T17:00+05:45'],
  ['day', 'Pacific/Kiritimati', NOW, '2026-06-18T00:00+14:00'],
  // The second 1 o'clock of the night, and a day that is 25 hours long.
  ['hour', 'America/New_York', '2026-11-01T01:30-05:00', '2026-11-01T01:00-05:00'],
  ['day', 'America/New_York', '2026-11-01T23:30-05:00', '2026-11-01T00:00-04:00'],
  // A day with no midnight, one with two, and an hour that begins at half past.
  ['day', 'America/Havana', '2026-03-08T10:00-04:00', '2026-03-08T01:00-04:00'],
  ['day', 'America/Havana', '2026-11-01T10:00-05:00', '2026-11-01T00:00-04:00'],
  ['hour', 'Pacific/Chatham', '2026-09-27T03:50+13:45', '2026-09-27T03:45+13:45'],
  ['hour', 'Australia/Lord_Howe', '2026-10-04T02:45+11:00', '2026-10-04T02:30+11:00'],
])('the %s in %s at %s begins at %s', (unit, timeZone, now, start) => {
  expect(nowIn(unit, { timeZone, now }).result.current).toEqual(new Date(start));
  expect(vi.getTimerCount()).toBe(0);
});

test('it is the same object until the next one begins, by clockOffset', () => {
  const { result, rerender } = nowIn('minute', { clockOffset: 30_000 });
  const first = result.current;
  pass(9699);
  rerender();
  expect(result.current).toBe(first);
  pass(1);
  expect(result.current).toEqual(new Date('2026-06-17T12:11Z'));
  expect(vi.getTimerCount()).toBe(1);
});

test('a bad unit is reported, and gives the minute', () => {
  const onError = vi.fn();
  expect(nowIn('seconds', { onError }).result.current).toEqual(new Date('2026-06-17T12:10Z'));
  expect(onError.mock.lastCall[0].message).toBe(
    '"seconds" is not a unit. Use second or minute or hour or day.',
  );
});

const Clock = ({ unit }) => useNow(unit)?.toISOString() ?? 'none';

test.each([
  [{ now: NOW }, 'minute', '2026-06-17T12:10:00.000Z', '2026-06-17T12:15:00.000Z'],
  [{ now: NOW }, 'day', '2026-06-17T00:00:00.000Z', '2026-06-16T15:00:00.000Z'],
  [{ relativeTime: 'absolute' }, 'minute', 'none', '2026-06-17T12:15:00.000Z'],
])("with ssr %j, the %s hydrates and ends as the browser's", (ssr, unit, first, last) => {
  setViewer('Asia/Tokyo');
  const { container, hydrate } = serve(
    <DateProvider ssr={ssr}>
      <Clock unit={unit} />
    </DateProvider>,
  );
  expect(container.textContent).toBe(first);
  vi.setSystemTime(NOW + 300_000);
  hydrate();
  expect(container.textContent).toBe(last);
});

test('an hour ends when the clocks change in the middle of it', () => {
  vi.setSystemTime('2026-04-04T13:59Z');
  const { result } = nowIn('hour', { timeZone: 'Pacific/Chatham' });
  expect(result.current).toEqual(new Date('2026-04-05T03:00+13:45'));
  pass(61_000);
  expect(result.current).toEqual(new Date('2026-04-05T02:45+12:45'));
});

test('a day ends when the clocks go back across midnight', () => {
  vi.setSystemTime('2006-10-29T02:30:30Z');
  const { result } = nowIn('day', { timeZone: 'America/St_Johns' });
  expect(result.current).toEqual(new Date('2006-10-29T00:00-02:30'));
  pass(31_000);
  expect(result.current).toEqual(new Date('2006-10-28T00:00-02:30'));
});
