import { act, render } from '@testing-library/react';
import { DateProvider } from 'react-dateline';
import { vi } from 'vitest';

/** A Wednesday. In Tokyo, Thursday has just begun. */
export const NOW = Date.parse('2026-06-17T15:00Z');
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

export const pass = (time) => act(() => vi.advanceTimersByTimeAsync(time));

/** Renders an element, by default in UTC. `change` gives the mounted tree other settings. */
export function show(element, settings?) {
  const page = (props) => (
    <DateProvider timeZone="UTC" {...props}>
      {element}
    </DateProvider>
  );
  const screen = render(page(settings));
  const texts = (selector) =>
    [...screen.container.querySelectorAll(selector)].map((node) => node.textContent);
  return { ...screen, texts, change: (next) => screen.rerender(page(next)) };
}
