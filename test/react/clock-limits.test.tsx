import { act, render } from '@testing-library/react';
import { Countdown, DateProvider, FormattedTime } from 'react-dateline';
import { afterEach, expect, test, vi } from 'vitest';
import { watch } from '../../src/core/clock/clock';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();
afterEach(() => vi.unstubAllEnvs());

function startClock(now) {
  vi.useFakeTimers({ now: new Date(now), toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  return vi.spyOn(globalThis, 'setTimeout');
}

test('a countdown rests in an hour that the clocks repeat before midnight', () => {
  const timers = startClock('2006-10-29T02:31Z');
  render(
    <Countdown end="2006-10-30" units={['month', 'day', 'hour']} timeZone="America/St_Johns" />,
  );
  act(() => vi.advanceTimersByTime(10 * 60_000));
  expect(timers.mock.calls.length).toBeLessThan(15);
});

test.each([false, true])(
  'text that is always expired wakes once a second (hidden: %s)',
  (hidden) => {
    startClock('2026-06-17T12:00Z');
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden);
    const refresh = vi.fn(() => Object.assign(watcher, { from: Date.now() }));
    const watcher = { from: Date.now(), until: 0, endsAt: 0, spacing: 50, refresh };
    const stop = watch(watcher);
    vi.advanceTimersByTime(10_000);
    stop();
    expect(refresh).toHaveBeenCalledTimes(10);
  },
);

test("an app's test can run all the timers of a countdown", () => {
  startClock('2026-06-17T12:00Z');
  const { container } = render(<Countdown end="2026-06-17T12:00:10Z" endText="Ended" />);
  act(() => vi.runAllTimers());
  expect(container.textContent).toBe('Ended');
  expect(Date.now()).toBe(Date.parse('2026-06-17T12:00:10Z'));
});

test("under a provider, an app's tests can each set TZ", () => {
  for (const [zone, text] of [
    ['Asia/Tokyo', '4:22 AM'],
    ['Europe/Paris', '8:22 PM'],
  ]) {
    vi.stubEnv('TZ', zone);
    const page = <FormattedTime value="2013-11-03T19:22Z" />;
    const { container, unmount } = render(page, { wrapper: DateProvider });
    expect(container.textContent).toBe(text);
    unmount();
  }
});
