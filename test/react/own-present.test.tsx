// The `now` prop.
import { render, renderHook } from '@testing-library/react';
import * as kit from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectCleanConsole, serve } from '../support/react';

expectCleanConsole();

beforeEach(() => vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] }));

const [earlier, now, later] = ['2013-11-03T11:55Z', '2013-11-03T12:00Z', '2013-11-03T12:05Z'];
const settings = { timeZone: 'UTC', ssr: { relativeTime: 'absolute' } };
const CASES = [
  ['RelativeTime', { value: earlier }, '5 minutes ago'],
  ['CalendarTime', { value: earlier }, 'Today at 11:55 AM'],
  ['ElapsedTime', { start: earlier }, '5 minutes'],
  ['Countdown', { end: later }, '5 minutes'],
];

test.each(CASES)(
  '%s counts from it, does not tick, and keeps it out of the DOM',
  (name, props, text) => {
    const Component = kit[name];
    const { container } = render(<Component {...props} now={now} timeZone="UTC" />);
    expect(container.textContent).toBe(text);
    expect(container.firstChild.hasAttribute('now')).toBe(false);
    expect(vi.getTimerCount()).toBe(0);
  },
);

test.each(CASES)(
  '%s has the same text on a server, even a static one',
  async (name, props, text) => {
    const [Component, Static] = [kit[name], createStaticComponents(settings)[name]];
    const { container, hydrate } = serve(
      <kit.DateProvider {...settings}>
        <Component {...props} now={now} />
      </kit.DateProvider>,
    );
    expect(container.textContent).toBe(text);
    await hydrate();
    expect(container.textContent).toBe(text);
    expect(renderToString(<Static {...props} now={now} />)).toContain(`>${text}<`);
  },
);

test('the hooks take it too, and follow a new one', () => {
  const { result, rerender } = renderHook(
    (options) => [kit.useRelativeTime(later, options), kit.useCountdown(later, options).minutes],
    { initialProps: { now } },
  );
  expect(result.current).toEqual(['in 5 minutes', 5]);
  rerender({ now: earlier });
  expect(result.current).toEqual(['in 10 minutes', 10]);
  expect(vi.getTimerCount()).toBe(0);
});
