import { act, render, renderHook } from '@testing-library/react';
import { CalendarTime, DateProvider, useDateSettings } from 'react-dateline';
import { expect, test, vi } from 'vitest';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

function Summary() {
  const { locale, timeZone, hour12, weekStartsOn, dateOrder } = useDateSettings();
  return <p>{[locale, timeZone, hour12, weekStartsOn, dateOrder].join(' ')}</p>;
}

test("with no provider it has the viewer's zone, under its current name", () => {
  setViewer('Asia/Calcutta');
  const { container } = render(
    <DateProvider>
      <Summary />
    </DateProvider>,
  );
  expect(container.textContent).toBe('en-US Asia/Kolkata true 0 MDY');
});

test('a nested provider adds to the one above', () => {
  const { container } = render(
    <DateProvider locale="de" timeZone="UTC">
      <DateProvider weekStartsOn={0}>
        <Summary />
      </DateProvider>
    </DateProvider>,
  );
  expect(container.textContent).toBe('de UTC false 0 DMY');
});

test('it is the same object until a field changes', () => {
  let props = { locale: 'de', formats: { date: { a: '%F' } } };
  const wrapper = ({ children }) => (
    <DateProvider timeZone="UTC" {...props}>
      {children}
    </DateProvider>
  );
  const { result, rerender } = renderHook(useDateSettings, { wrapper });
  const first = result.current;
  props = { ...props, formats: { date: { b: '%T' } } };
  rerender();
  expect(result.current).toBe(first);
  props = { ...props, locale: 'fr' };
  rerender();
  expect(result.current).toMatchObject({ locale: 'fr' });
});

test("it hydrates with what the server assumed, and then has the viewer's own", async () => {
  const { container, hydrate } = serve(
    <DateProvider locale="auto" ssr={{ timeZone: 'Europe/Berlin', locale: 'de' }}>
      <Summary />
    </DateProvider>,
  );
  expect(container.textContent).toBe('de Europe/Berlin false 1 DMY');
  setViewer('Asia/Tokyo', 'ja');
  await hydrate();
  expect(container.textContent).toBe('ja Asia/Tokyo false 0 YMD');
});

test('a bad weekStartsOn is reported, and the one above applies', () => {
  const onError = vi.fn();
  const { container } = render(
    <DateProvider timeZone="UTC" weekStartsOn={1} onError={onError}>
      <DateProvider weekStartsOn={7}>
        <Summary />
      </DateProvider>
    </DateProvider>,
  );
  expect(container.textContent).toBe('en-US UTC true 1 MDY');
  expect(onError.mock.calls[0][0].message).toMatch(/weekStartsOn/);
});

test('a step for this week ends with the week, and the prop stays out of the DOM', () => {
  vi.useFakeTimers({
    now: Date.parse('2026-06-21T23:58Z'),
    toFake: ['Date', 'setTimeout', 'clearTimeout'],
  });
  const steps = [{ within: 'week', date: '%A' }, { date: '%F' }];
  const { container } = render(
    <CalendarTime value="2026-06-15" steps={steps} timeZone="UTC" weekStartsOn={1} />,
  );
  act(() => vi.advanceTimersByTime(119_000));
  expect(container.textContent).toBe('Monday');
  act(() => vi.advanceTimersByTime(2000));
  expect(container.textContent).toBe('2026-06-15');
  expect(container.innerHTML).not.toMatch(/weekStartsOn/i);
});
