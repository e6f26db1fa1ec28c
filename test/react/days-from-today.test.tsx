import { act, render, renderHook } from '@testing-library/react';
import { DateProvider, useDaysFromToday } from 'react-dateline';
import { expect, test, vi } from 'vitest';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

const NOW = '2026-11-20T12:00Z';

function daysTo(value, options?, settings?) {
  const wrapper = (props) => <DateProvider timeZone="UTC" now={NOW} {...settings} {...props} />;
  return renderHook(() => useDaysFromToday(value, options), { wrapper }).result.current;
}

function Days({ value, onRender = () => {} }) {
  onRender();
  return <p>{`${useDaysFromToday(value)}`}</p>;
}

test.each([
  ['2026-11-19', {}, -1],
  ['2026-11-20T23:59Z', {}, 0],
  ['2026-11-21T00:00Z', {}, 1],
  ['2027-11-20', {}, 365],
  // In Kiritimati the present is 02:00 on November 21.
  ['2026-11-20', { timeZone: 'Pacific/Kiritimati' }, -1],
  ['2026-11-20T10:00Z', { timeZone: 'Pacific/Kiritimati' }, 0],
  ['2026-11-21 01:00', { inputTimeZone: 'Asia/Tokyo' }, 0],
  // New York's November 1 has 25 hours.
  ['2026-11-01T04:00Z', { timeZone: 'America/New_York', now: '2026-11-02T04:59Z' }, 0],
  [1795176000 + 86_400, { epochUnit: 'seconds' }, 1],
  [null, {}, undefined],
  [' ', {}, undefined],
])('%j with %j is %j days from today', (value, options, days) => {
  expect(daysTo(value, options)).toBe(days);
});

test.each(['2026-02-30', '14:22', '--11-20'])('%s is unusable, and is reported', (value) => {
  const onError = vi.fn();
  expect(daysTo(value, {}, { onError })).toBeUndefined();
  expect(onError.mock.calls[0][0].code).toBe('invalid-value');
});

test("it re-renders at the display zone's midnight, and at no other time", () => {
  vi.useFakeTimers({ now: Date.parse(NOW) });
  const onRender = vi.fn();
  const { container } = render(
    <DateProvider timeZone="Asia/Tokyo">
      <Days value="2026-11-20" onRender={onRender} />
    </DateProvider>,
  );
  act(() => vi.advanceTimersByTime(3 * 3_600_000 - 1));
  expect([container.textContent, onRender.mock.calls.length]).toEqual(['0', 1]);
  act(() => vi.advanceTimersByTime(1000));
  expect([container.textContent, onRender.mock.calls.length]).toEqual(['-1', 2]);
});

test.each([
  [{ now: Date.parse(NOW) }, '0'],
  [{ relativeTime: 'absolute' }, 'undefined'],
])("under %j it hydrates as %s, and then has the viewer's day", (ssr, served) => {
  vi.useFakeTimers({ now: Date.parse(NOW) });
  const { container, hydrate } = serve(
    <DateProvider ssr={ssr}>
      <Days value="2026-11-20" />
    </DateProvider>,
  );
  expect(container.textContent).toBe(served);
  setViewer('Pacific/Kiritimati');
  hydrate();
  expect(container.textContent).toBe('-1');
});
