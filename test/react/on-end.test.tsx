import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { Countdown, DateProvider, useCountdown } from 'react-dateline';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { expectCleanConsole, serve } from '../support/react';

expectCleanConsole();

const NOW = Date.parse('2026-06-17T12:00Z');
const pass = (time) => act(() => vi.advanceTimersByTime(time));

beforeEach(() => {
  vi.useFakeTimers({ now: NOW, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
});

function WithHook({ end, ...options }) {
  return <p suppressHydrationWarning>{useCountdown(end, options).text}</p>;
}

describe.each([
  ['Countdown', Countdown],
  ['useCountdown', WithHook],
])('%s', (_, Timer) => {
  test('calls onEnd once, at the end, even in strict mode', () => {
    const onEnd = vi.fn();
    const page = () => (
      <StrictMode>
        <Timer end={NOW + 2500} onEnd={() => onEnd()} />
      </StrictMode>
    );
    const { rerender } = render(page());
    pass(2499);
    expect(onEnd).not.toHaveBeenCalled();
    pass(1);
    expect(onEnd).toHaveBeenCalledOnce();
    rerender(page());
    pass(60_000);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test('calls it at the end though the text changed to zero earlier', () => {
    const onEnd = vi.fn();
    render(<Timer end={NOW + 30_000} units={['minute']} rounding="down" onEnd={onEnd} />);
    pass(29_999);
    expect(onEnd).not.toHaveBeenCalled();
    pass(1);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test('calls it once, though a corrected clock makes the countdown end twice', () => {
    const onEnd = vi.fn();
    const page = (clockOffset) => (
      <DateProvider clockOffset={clockOffset}>
        <Timer end={NOW + 1000} onEnd={onEnd} />
      </DateProvider>
    );
    const { container, rerender } = render(page(0));
    pass(1000);
    rerender(page(-600));
    expect(container.textContent).toBe('1 second');
    pass(600);
    expect(container.textContent).toBe('0 seconds');
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test('does not call it for an end that passed while it was taken away', () => {
    const onEnd = vi.fn();
    const { rerender } = render(<Timer end={NOW + 1000} onEnd={onEnd} />);
    rerender(<Timer end={null} onEnd={onEnd} />);
    pass(2000);
    rerender(<Timer end={NOW + 1000} onEnd={onEnd} />);
    expect(onEnd).not.toHaveBeenCalled();
  });

  test('reports what onEnd throws, and the page goes on', () => {
    const onError = vi.fn();
    const cause = new Error('offline');
    const fail = () => {
      throw cause;
    };
    const { container } = render(
      <DateProvider onError={onError}>
        <Timer end={NOW + 1000} onEnd={fail} />, <Timer end={NOW + 9000} />
      </DateProvider>,
    );
    pass(1000);
    pass(1000);
    expect(container.textContent).toBe('0 seconds, 7 seconds');
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0].message).toMatch(/^"onEnd" threw Error: offline/);
    expect(onError.mock.calls[0][0].cause).toBe(cause);
  });

  test('calls the latest function, and none after unmounting', () => {
    const [first, second, unmounted] = [vi.fn(), vi.fn(), vi.fn()];
    const { rerender } = render(<Timer end={NOW + 1000} onEnd={first} />);
    rerender(<Timer end={NOW + 1000} onEnd={second} />);
    render(<Timer end={NOW + 1000} onEnd={unmounted} />).unmount();
    pass(1000);
    expect([first, second, unmounted].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 0]);
  });

  test('does not call it for an end that was already over, and starts afresh with a new end', () => {
    const onEnd = vi.fn();
    const { rerender } = render(<Timer end={NOW - 1} onEnd={onEnd} />);
    rerender(<Timer end={NOW + 1000} onEnd={onEnd} />);
    rerender(<Timer end={NOW - 5} onEnd={onEnd} />);
    expect(onEnd).not.toHaveBeenCalled();
    for (const round of [1, 2]) {
      rerender(<Timer end={NOW + round * 1000} onEnd={onEnd} />);
      pass(1000);
      expect(onEnd).toHaveBeenCalledTimes(round);
    }
  });

  test('calls it in a hidden tab', () => {
    const onEnd = vi.fn();
    render(<Timer end={NOW + 150_000} onEnd={onEnd} />);
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
    act(() => void document.dispatchEvent(new Event('visibilitychange')));
    for (let second = 0; second < 149; second++) pass(1000);
    expect(onEnd).not.toHaveBeenCalled();
    pass(1000);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test('calls it after hydration, unless the end came before that', async () => {
    const [missed, reached] = [vi.fn(), vi.fn()];
    const { hydrate } = serve(
      <>
        <Timer end={NOW + 1000} onEnd={missed} />
        <Timer end={NOW + 9000} onEnd={reached} />
      </>,
    );
    pass(5000);
    await hydrate();
    pass(4000);
    expect([missed.mock.calls.length, reached.mock.calls.length]).toEqual([0, 1]);
  });
});
