import { act, render, renderHook } from '@testing-library/react';
import {
  Countdown,
  DateProvider,
  ElapsedTime,
  PrePaint,
  RelativeTime,
  useCountdown,
  useFormatter,
} from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { Fragment } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const NOW = Date.parse('2026-06-17T12:00Z');
const pass = (time) => act(() => vi.advanceTimersByTime(time));

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
});

test('a running span is kept from screen readers, and its options from the DOM', () => {
  const options = {
    rounding: 'down',
    fractionDigits: 0,
    keepZeros: false,
    units: ['minute'],
    live: true,
  };
  const html = (page) => render(page).container.innerHTML;
  expect(html(<Countdown end={NOW + MINUTE} endText="over" {...options} />)).toBe(
    '<time datetime="PT1M" aria-live="off">1 minute</time>',
  );
  expect(html(<ElapsedTime start={NOW} end={NOW + MINUTE} wording={() => {}} {...options} />)).toBe(
    '<time datetime="PT1M">1 minute</time>',
  );
});

test('a countdown ends to the millisecond beside other live text, and then leaves the clock', () => {
  const words = render(<RelativeTime value={NOW - 400} precision="second" />);
  const { container } = render(<Countdown end={NOW + 2700} preset="clock" endText="Ended" />);
  for (const text of ['0:03', '0:02', '0:01']) {
    pass(text === '0:03' ? 699 : 999);
    expect(container.textContent).toBe(text);
    pass(1);
  }
  expect(container.textContent).toBe('Ended');
  words.unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test('ElapsedTime ticks until it has an end', () => {
  const job = (end?) => <ElapsedTime start={NOW - 204_000} end={end} preset="clock" />;
  const { container, rerender } = render(job());
  pass(SECOND);
  expect(container.textContent).toBe('3:25');
  rerender(job(NOW));
  expect([container.textContent, vi.getTimerCount()]).toEqual(['3:24', 0]);
});

test('a countdown in days wakes no more than the clock must', () => {
  render(<Countdown end={NOW + 3 * DAY + 30 * MINUTE} maxUnits={2} />);
  let wakes = 0;
  for (; Date.now() < NOW + 10 * MINUTE; wakes++) act(() => vi.advanceTimersToNextTimer());
  expect(wakes).toBe(10);
});

test('no second is skipped by rows that are out of step, though every timer is late', () => {
  const onTime = setTimeout;
  let timers = 0;
  vi.stubGlobal('setTimeout', (work, delay) => onTime(work, delay + ((timers++ * 37) % 90)));
  const starts = [0, 5, 40, 333, 990].map((phase) => NOW - SECOND - phase);
  const { container } = render(
    starts.map((at) => <RelativeTime key={at} value={at} precision="second" />),
  );
  const seen = starts.map(() => new Set());
  for (let step = 0; step < 5000; step++) {
    [...container.children].forEach((row, index) => seen[index].add(parseInt(row.textContent)));
    pass(10);
  }
  vi.unstubAllGlobals();
  for (const counts of seen)
    expect([...counts].slice(0, 49)).toEqual(Array.from({ length: 49 }, (_, index) => index + 1));
});

test('useCountdown gives the numbers that its text shows', () => {
  const end = NOW + 2 * DAY + 3 * HOUR + 4 * MINUTE + 4500;
  const state = (...args) => renderHook(() => useCountdown(...args)).result.current;
  const zero = { days: 0, hours: 0, minutes: 0, seconds: 0, ended: false };
  expect(state(end, { width: 'narrow' })).toEqual({
    text: '2d 3h 4m 5s',
    days: 2,
    hours: 3,
    minutes: 4,
    seconds: 5,
    ended: false,
  });
  expect(state(end, { preset: 'clock' })).toEqual({
    ...zero,
    text: '51:04:05',
    hours: 51,
    minutes: 4,
    seconds: 5,
  });
  expect(state(end, { maxUnits: 1 })).toEqual({ ...zero, text: '3 days', days: 3 });
  expect(state('2026-08-17', { timeZone: 'UTC' })).toEqual({ ...zero, text: '2 months', days: 61 });
  expect(state(end, { units: ['day', 'minute'] })).toEqual({
    ...zero,
    text: '2 days, 185 minutes',
    days: 2,
    minutes: 185,
  });
  expect(state(null)).toEqual({ ...zero, text: '' });
});

test("its numbers run on under a step's text", () => {
  const steps = [{ within: { minutes: 1 }, text: 'soon' }];
  const { result } = renderHook(() => useCountdown(NOW + 61_000, { steps }));
  pass(1001);
  expect(result.current).toMatchObject({ text: 'soon', minutes: 1, seconds: 0 });
  pass(2000);
  expect(result.current).toMatchObject({ text: 'soon', minutes: 0, seconds: 58 });
});

test('useCountdown says that it has ended, even if its text was zero already', () => {
  const { result } = renderHook(() => useCountdown(NOW + 500, { rounding: 'down' }));
  expect(result.current).toMatchObject({ text: '0 seconds', ended: false });
  pass(500);
  expect([result.current.ended, vi.getTimerCount()]).toEqual([true, 0]);
});

test('a hidden tab wakes for each end, and for nothing else', () => {
  const ends = [5 * MINUTE, 30 * DAY].map((length) => NOW + length);
  const { result } = renderHook(() => [useCountdown(ends[0]).ended, useCountdown(ends[1]).ended]);
  const { container } = render(<RelativeTime value={NOW} />);
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
  act(() => document.dispatchEvent(new Event('visibilitychange')));

  const wakes = [];
  while (vi.getTimerCount()) {
    act(() => vi.advanceTimersToNextTimer());
    wakes.push([Date.now(), ...result.current]);
  }
  expect(wakes).toEqual([
    [ends[0], true, false],
    // No timer can be longer.
    [ends[0] + 2 ** 31 - 1, true, false],
    [ends[1], true, true],
  ]);
  expect(container.textContent).toBe('now');
});

test('an end is not held back for a wake that other timers share', () => {
  render(<ElapsedTime start={NOW - 10} />);
  const { result } = renderHook(() => useCountdown(NOW + 1000).ended);
  pass(1000);
  expect(result.current).toBe(true);
});

test('live text follows clockOffset', () => {
  const { container } = render(
    <DateProvider clockOffset={-HOUR - 250}>
      <Countdown end={NOW - HOUR + SECOND} preset="clock" />|<RelativeTime value={NOW - 2 * HOUR} />
    </DateProvider>,
  );
  pass(249);
  expect(container.textContent).toBe('0:02|59 minutes ago');
  pass(1);
  expect(container.textContent).toBe('0:01|1 hour ago');
});

function Hooks() {
  return `${useCountdown(NOW + HOUR).text}|${useFormatter().elapsed(NOW - HOUR)}`;
}

test.each([
  [{}, Fragment, '1 hour|35 years|1 minute'],
  [{}, PrePaint, '1 hour|35 years|1 minute'],
  [{ now: NOW }, PrePaint, '1 hour|35 years|1 minute1 hour|1 hour'],
  [{ relativeTime: 'absolute' }, PrePaint, '…|…|1 minute|'],
])('with ssr %j they hydrate, and end right: case %#', (ssr, Wrapper, fromServer) => {
  setViewer('Pacific/Kiritimati');
  const hasHooks = Object.keys(ssr).length > 0;
  const { container, hydrate } = serve(
    <DateProvider ssr={ssr} fallback="…">
      <Wrapper>
        <p>
          <Countdown end={NOW + HOUR} />|<ElapsedTime start="1990-06-18" units={['year']} />|
          <ElapsedTime start={NOW} end={NOW + MINUTE} />
          {hasHooks && <Hooks />}
        </p>
      </Wrapper>
    </DateProvider>,
  );
  const text = () => container.querySelector('p').textContent;
  expect(text()).toBe(fromServer);
  vi.setSystemTime(NOW + MINUTE);
  hydrate();
  expect(text()).toBe(
    `59 minutes|36 years|1 minute${hasHooks ? '59 minutes|1 hour, 1 minute' : ''}`,
  );
  expect(container.querySelector('time').dateTime).toBe('PT59M');
});

test('static components have both', () => {
  const dates = createStaticComponents({ now: NOW });
  expect(renderToString(<dates.Countdown end={NOW + HOUR} as={null} />)).toBe('1 hour');
  expect(renderToString(<dates.ElapsedTime start="2025-03-10" maxUnits={2} as={null} />)).toBe(
    '1 year, 3 months',
  );
});
