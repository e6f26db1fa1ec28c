import { transformSync } from '@babel/core';
import { act, render } from '@testing-library/react';
import { createElement, useMemo } from 'react';
import { DateProvider, FormattedTime, strftime, useFormatter } from 'react-dateline';
import { describe, expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

function flyTo(timeZone, locale?) {
  Intl.DateTimeFormat.mockRestore?.();
  setViewer(timeZone, locale);
  act(() => void document.dispatchEvent(new Event('visibilitychange')));
}

function Memoised() {
  const f = useFormatter();
  return useMemo(() => f.time('2013-11-03T19:22Z', '%R %Z', { timeZone: 'auto' }), [f]);
}

/** The same with no useMemo, as React Compiler leaves it. */
function compiled() {
  const source = `function Clock() {
    const f = useFormatter();
    const text = f.time('2013-11-03T19:22Z', '%R %Z', { timeZone: 'auto' });
    return createElement('p', null, text);
  }`;
  const { code } = transformSync(source, {
    plugins: ['babel-plugin-react-compiler'],
    filename: 'clock.js',
    configFile: false,
  });
  expect(code).toContain('$[0] !== f');
  // The compiler's cache is a list that lasts as long as the component.
  const useCache = (size) =>
    useMemo(() => Array(size).fill(Symbol.for('react.memo_cache_sentinel')), [size]);
  const body = `${code.replace(/^import .*/, '')}; return Clock`;
  return new Function('_c', 'useFormatter', 'createElement', body)(
    useCache,
    useFormatter,
    createElement,
  );
}

describe.each([
  ['useMemo', () => Memoised],
  ['React Compiler', compiled],
])('under %s', (_, create) => {
  test('a formatter whose results change is a new one', () => {
    setViewer('Asia/Tokyo');
    const { container, hydrate } = serve(
      <DateProvider timeZone="Europe/London">{createElement(create())}</DateProvider>,
    );
    expect(container.textContent).toBe('19:22 UTC');
    hydrate();
    expect(container.textContent).toBe('04:22 JST');
    flyTo('Europe/Paris');
    expect(container.textContent).toBe('20:22 CET');
  });
});

test('a formatter that never used "auto" outlives hydration and a flight, and then knows the viewer', () => {
  setViewer('Asia/Tokyo');
  const seen = new Set();
  function Reader() {
    const formatter = useFormatter();
    seen.add(formatter);
    return formatter.time(INSTANT);
  }
  const { hydrate } = serve(
    <DateProvider timeZone="Europe/London">
      <Reader />
    </DateProvider>,
  );
  seen.clear();
  hydrate();
  flyTo('Europe/Paris');
  expect([...seen].map((formatter) => formatter.time(INSTANT, '%R', { timeZone: 'auto' }))).toEqual(
    ['20:22'],
  );
});

test('after a flight, the whole page and the cookie follow', () => {
  setViewer('Asia/Tokyo');
  const setCookie = vi.spyOn(document, 'cookie', 'set');
  const time = <FormattedTime value={INSTANT} format="%R " />;
  const { container } = render(
    <>
      <DateProvider timeZoneCookie="tz" locale="auto">
        {time}
        <DateProvider>{time}</DateProvider>
        <FormattedTime value="14:22" />
      </DateProvider>
      {time}
    </>,
  );
  expect(container.textContent).toBe('04:22 04:22 2:22 PM04:22 ');
  flyTo('Europe/Paris', 'fr');
  expect(container.textContent).toBe('20:22 20:22 14:2220:22 ');
  expect(setCookie.mock.calls.map(([cookie]) => cookie.split(';')[0])).toEqual([
    'tz=Asia%2FTokyo',
    'tz=Europe%2FParis',
  ]);
});

test('a provider that mounts after a change of zone takes the others along', async () => {
  setViewer('Asia/Tokyo');
  const page = (
    <DateProvider>
      <FormattedTime value={INSTANT} format="%R" />
    </DateProvider>
  );
  const first = render(page);
  Intl.DateTimeFormat.mockRestore();
  setViewer('Europe/Paris');
  const second = await act(async () => render(page));
  expect([first, second].map(({ container }) => container.textContent)).toEqual(['20:22', '20:22']);
});

test('strftime asks Intl for the zone only when the tab comes back', () => {
  strftime(INSTANT, '%R');
  flyTo('Asia/Tokyo');
  Intl.DateTimeFormat.mockClear();
  expect([strftime(INSTANT, '%R'), strftime(INSTANT, '%T')]).toEqual(['04:22', '04:22:18']);
  expect(Intl.DateTimeFormat).not.toHaveBeenCalled();
});

test('a present that is NaN is reported, and does not render for ever', () => {
  const onError = vi.fn();
  const Reader = () => useFormatter().relative(INSTANT);
  render(
    <DateProvider now={NaN} onError={onError}>
      <Reader />
    </DateProvider>,
  );
  expect(onError).toHaveBeenCalledOnce();
});
