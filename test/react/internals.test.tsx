// What the kit takes from React beyond its documentation. A failure here means that React has changed it.
import { act, render } from '@testing-library/react';
import { Component, lazy, Suspense, useState } from 'react';
import { FormattedDate, useCountdown, useFormatter, useRelativeTime } from 'react-dateline';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  nodesOf,
  settersAboveUnhydrated,
  useIsHydrating,
} from '../../src/hydration/react-internals';
import { ServedComponent } from '../../src/hydration/served-component';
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
function withLateBoundary(Page, parent = document.body) {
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
  parent.append(container);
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

/** The boundary's element stays the same, as a layout's children do. */
const layoutWith = (useText) => {
  const Layout = ({ children }) => (
    <div>
      <p>{useText()}</p>
      {children}
    </div>
  );
  return ({ Boundary }) => (
    <Layout>
      <Boundary />
    </Layout>
  );
};

const pass = (time) => act(() => vi.advanceTimersByTimeAsync(time));
const fakeTheClock = () =>
  vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout', 'performance'] });

test('a countdown above it is never a second late, and its end is on time', async () => {
  fakeTheClock();
  const { container, release } = withLateBoundary(
    layoutWith(function useText() {
      const { text, ended } = useCountdown(4000, { preset: 'clock' });
      return ended ? 'over' : text;
    }),
  );
  const seen = [];
  for (const time of [1900, 100, 1000, 999, 1]) {
    await pass(time);
    seen.push(container.textContent);
  }
  expect(seen).toEqual(['0:03late', '0:02late', '0:01late', '0:01late', 'overlate']);
  await release();
  expect(container.textContent).toBe('overlate');
});

test('its end does not wait even as its first change', async () => {
  fakeTheClock();
  const { container } = withLateBoundary(
    layoutWith(function useText() {
      return `${useCountdown(4000, { units: ['hour'] }).ended}`;
    }),
  );
  await pass(4000);
  expect(container.textContent).toBe('truelate');
});

test('any other hook waits once', async () => {
  fakeTheClock();
  const { container } = withLateBoundary(
    layoutWith(function useText() {
      return useRelativeTime(-1000, { precision: 'second', width: 'narrow', timeZone: 'UTC' });
    }),
  );
  const seen = [];
  for (const time of [10_500, 1000, 1000, 1000]) {
    await pass(time);
    seen.push(container.firstChild.firstChild.textContent);
  }
  expect(seen).toEqual(['1s ago', '12s ago', '13s ago', '14s ago']);
});

function Above({ Boundary }) {
  return (
    <div>
      {useFormatter().time(INSTANT, '%R ')}
      <Boundary />
    </div>
  );
}

test.each([
  ['a shadow root', 'div', (host) => host.attachShadow({ mode: 'open' })],
  ['an iframe', 'iframe', (host) => host.contentDocument.body],
])('a boundary in %s is found too', async (_, tag, inside) => {
  setViewer('Asia/Tokyo');
  fakeTheClock();
  const host = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => host.remove());
  const { container, release } = withLateBoundary(Above, inside(host));
  await pass(500);
  expect(container.textContent).toBe('19:22 late');
  await release();
  await pass(100);
  expect(container.textContent).toBe('04:22 late');
});

test('a class component leads to its nodes, and to what React believes of them', () => {
  class Holder extends Component {
    render() {
      return this.props.children;
    }
  }
  const ref = { current: null };
  const { container } = render(
    <Holder ref={ref}>
      <b title="one" />
      two
    </Holder>,
  );
  expect(nodesOf(ref.current).map((each) => each.slice(0, 2))).toEqual([
    [container.firstChild, { title: 'one' }],
    [container.lastChild, 'two'],
  ]);
});

test("with no fiber on any node, a hook's text is right at once", async () => {
  setViewer('Asia/Tokyo');
  fakeTheClock();
  const entries = Object.entries;
  vi.spyOn(Object, 'entries').mockImplementation((object) =>
    object instanceof Node ? [] : entries(object),
  );
  const { container } = withLateBoundary(
    layoutWith(function useText() {
      return useFormatter().time(INSTANT, '%R');
    }),
  );
  await pass(0);
  expect(container.textContent).toBe('04:22late');
});

test("with no fiber on a class component, an app's element still ends right", () => {
  const correct = ServedComponent.prototype.correct;
  vi.spyOn(ServedComponent.prototype, 'correct').mockImplementation(function () {
    return correct.call({ setState: (state) => this.setState(state) });
  });
  const props = { value: '2013-11-03' };
  const Caption = (attributes) => <time {...attributes} />;
  const Page = () => <FormattedDate as={Caption} {...props} />;
  const { container, hydrate } = serve(<Page />);
  props.value = '2014-01-05';
  hydrate();
  expect(container.innerHTML).toBe('<time datetime="2014-01-05">Jan 5, 2014</time>');
});
