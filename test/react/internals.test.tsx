// What the kit takes from React beyond its documentation. A failure here means that React has changed it.
import { act, render } from '@testing-library/react';
import { lazy, Suspense, useState } from 'react';
import { useFormatter } from 'react-dateline';
import { expect, onTestFinished, test, vi } from 'vitest';
import { settersAboveUnhydrated, useIsHydrating } from '../../src/hydration/react-internals';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

test('React asks for the server snapshot on a server and in hydrating, and at no other time', () => {
  const seen = [];
  const note = vi.fn();
  function Probe() {
    seen.push(useIsHydrating());
    note(useState(0)[1]);
    return null;
  }
  serve(<Probe />).hydrate();
  act(() => note.mock.lastCall[0](1));
  render(<Probe />);
  expect(seen).toEqual([true, true, false, false]);
});

/** Hydrates a page around a boundary whose code arrives only when it is released. */
function withLateBoundary(Page) {
  let release;
  const content = () => <b>late</b>;
  const Late = lazy(
    () => new Promise((resolve) => (release = () => resolve({ default: content }))),
  );
  const parts = { Content: content };
  const Boundary = () => (
    <Suspense fallback="loading">
      <parts.Content />
    </Suspense>
  );
  const { container, hydrate } = serve(<Page Boundary={Boundary} />);
  document.body.append(container);
  onTestFinished(() => container.remove());
  parts.Content = Late;
  hydrate();
  return { container, release: () => act(async () => release()) };
}

test('a boundary that has not hydrated leads to the components above it, and to no others', async () => {
  const note = { above: vi.fn(), beside: vi.fn() };
  function Holder({ name, children }) {
    note[name](useState(0)[1]);
    return <div>{children}</div>;
  }
  const { release } = withLateBoundary(({ Boundary }) => (
    <>
      <Holder name="above">
        <Boundary />
      </Holder>
      <Holder name="beside" />
    </>
  ));
  const found = () =>
    Object.keys(note).filter((name) => settersAboveUnhydrated().has(note[name].mock.lastCall[0]));
  expect(found()).toEqual(['above']);
  await release();
  expect(found()).toEqual([]);
});

test('only the hook above such a boundary waits for it, and then follows', async () => {
  setViewer('Asia/Tokyo');
  const Beside = () => <p>{useFormatter().time(INSTANT, '%R ')}</p>;
  const Above = ({ Boundary }) => (
    <div>
      {useFormatter().time(INSTANT, '%R ')}
      <Boundary />
    </div>
  );
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const { container, release } = withLateBoundary((props) => (
    <>
      <Beside />
      <Above {...props} />
    </>
  ));
  await act(() => vi.advanceTimersByTimeAsync(500));
  expect(container.textContent).toBe('04:22 19:22 late');
  await release();
  await act(() => vi.advanceTimersByTimeAsync(100));
  expect(container.textContent).toBe('04:22 04:22 late');
});
