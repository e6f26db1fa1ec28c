import { act, cleanup } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest';

/** Unmounts after each test, and fails one in which React, or the kit, logged an error. */
export function expectCleanConsole() {
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    vi.spyOn(console, 'error');
  });
  afterEach(() => {
    cleanup();
    const logged = [...console.error.mock.calls];
    vi.restoreAllMocks();
    vi.useRealTimers();
    expect(logged).toEqual([]);
  });
}

/** Makes "auto" find this zone and locale in the providers that mount from now on. */
export function setViewer(timeZone, locale = 'en-US') {
  const real = Intl.DateTimeFormat;
  vi.spyOn(navigator, 'language', 'get').mockReturnValue(locale);
  const spy = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (...args) {
    return args.length ? new real(...args) : { resolvedOptions: () => ({ timeZone }) };
  });
  spy.supportedLocalesOf = real.supportedLocalesOf;
}

/** Renders on the "server", and gives the container and a function that hydrates it. */
export function serve(page) {
  const container = document.createElement('div');
  container.innerHTML = renderToString(page);
  const hydrate = () =>
    act(() => {
      const root = hydrateRoot(container, page, { onRecoverableError: console.error });
      onTestFinished(() => act(() => root.unmount()));
    });
  return { container, hydrate };
}
