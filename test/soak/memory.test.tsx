import { createFormatter } from 'react-dateline/core';
import { dateFns } from 'react-dateline/date-fns';
import { afterEach, expect, test, vi } from 'vitest';
import { DateProvider, RelativeTime } from 'react-dateline';
import { renderToString } from 'react-dom/server';
import { INSTANT, strict } from '../support/formatters';

afterEach(() => vi.restoreAllMocks());

/** The megabytes that some work leaves on the heap. */
function retained(work) {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const kept = work();
  globalThis.gc();
  expect(kept.date(INSTANT)).toBe('Nov 3, 2013');
  return (process.memoryUsage().heapUsed - before) / 1e6;
}

afterEach(() => vi.useRealTimers());

test('100,000 patterns and 5,000 locales leave under 10 MB', () => {
  const megabytes = retained(() => {
    const formatter = strict({ now: INSTANT });
    for (let i = 0; i < 100_000; i++) formatter.date(INSTANT, `%B %-d, %Y #${i}`);
    for (let i = 0; i < 5000; i++) {
      const options = { locale: `fr-x-${i}` };
      formatter.date(INSTANT, '%B', options);
      formatter.date(INSTANT, 'long', options);
      formatter.relative(INSTANT, options);
    }
    return formatter;
  });
  expect(megabytes).toBeLessThan(10);
});

test('so do 100,000 instants far apart, 20,000 bad zones and 100,000 date-fns patterns', () => {
  const megabytes = retained(() => {
    const formatter = strict({ onError: () => {} });
    for (let i = 0; i < 100_000; i++) formatter.date(i * 4e8 + 2e10, '%F');
    for (let i = 0; i < 20_000; i++) formatter.date(INSTANT, '%F', { timeZone: `Mars/${i}` });
    for (let i = 0; i < 100_000; i++) dateFns(`PP ${i}`);
    return formatter;
  });
  expect(megabytes).toBeLessThan(10);
});

test('rendering starts no timer, and keeps no memory for its rows', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] });
  const serveRows = (from, count) => {
    const rows = Array.from({ length: count }, (_, i) => (
      <RelativeTime
        key={i}
        value={new Date(1.6e12 + (from + i) * 1e6).toISOString()}
        threshold={{ years: 99 }}
      />
    ));
    renderToString(<DateProvider timeZone="America/New_York">{rows}</DateProvider>);
  };
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  serveRows(0, 5000);
  const before = heap();
  for (let request = 1; request <= 10; request++) serveRows(request * 5000, 5000);
  expect(heap() - before).toBeLessThan(1e6);
  expect(vi.getTimerCount()).toBe(0);
});

test('100,000 different settings leave under 10 MB', () => {
  let user = 0;
  const { date } = createFormatter(() => ({
    locale: ['de', 'fr', 'ja'][user % 3],
    clockOffset: user,
    formats: { date: { default: `%F #${user}`, own: () => `${user}` } },
  }));
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (; user < 100_000; user++) date('2013-11-03');
  globalThis.gc();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(10e6);
  expect(date('2013-11-03')).toBe('2013-11-03 #100000');
});
