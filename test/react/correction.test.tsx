import { act } from '@testing-library/react';
import { createRef, forwardRef, lazy, Suspense } from 'react';
import { DateProvider, FormattedDate, FormattedDuration, RelativeTime } from 'react-dateline';
import { expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

/** Hydrates a page whose props differ between the server and the browser. */
function hydrateWith(Component, onServer, inBrowser) {
  const props = { ...onServer };
  const Page = () => (
    <DateProvider timeZone="UTC">
      <Component {...props} />
    </DateProvider>
  );
  const { container, hydrate } = serve(<Page />);
  const nodes = [...container.querySelectorAll('*')];
  Object.assign(props, inBrowser);
  hydrate();
  // The kit writes to its own tags. An app's element is mounted again.
  expect(nodes.filter((node) => !container.contains(node))).toEqual(props.as ? nodes : []);
  return container.innerHTML;
}

test.each([
  [
    FormattedDate,
    { value: '2013-11-03' },
    { value: '2014-01-05' },
    '<time datetime="2014-01-05">Jan 5, 2014</time>',
  ],
  [
    FormattedDate,
    { value: '2013-11-03', title: 'old' },
    { title: '' },
    '<time datetime="2013-11-03">Nov 3, 2013</time>',
  ],
  [FormattedDuration, { value: 1000 }, { value: -1000 }, '<time>-1 second</time>'],
  [FormattedDuration, { value: -1000 }, { value: 1000 }, '<time datetime="PT1S">1 second</time>'],
])("text and attributes end as the browser's: case %#", (Component, onServer, inBrowser, html) => {
  expect(hydrateWith(Component, onServer, inBrowser)).toBe(html);
});

const WithIcon = forwardRef(function WithIcon({ children, ...props }, ref) {
  return (
    <time {...props} ref={ref}>
      <svg />
      {children}
    </time>
  );
});

const WithNoRef = ({ children, suppressHydrationWarning, dateTime }) => (
  <p>
    <svg />
    <time dateTime={dateTime} suppressHydrationWarning={suppressHydrationWarning}>
      {children}
    </time>
  </p>
);

test.each([
  [WithIcon, '<time datetime="2014-01-05"><svg></svg>Jan 5, 2014</time>'],
  [WithNoRef, '<p><svg></svg><time datetime="2014-01-05">Jan 5, 2014</time></p>'],
])('a custom element is corrected, and keeps what it renders: case %#', (as, html) => {
  expect(hydrateWith(FormattedDate, { as, value: '2013-11-03' }, { value: '2014-01-05' })).toBe(
    html,
  );
});

test("a custom element that is right renders once, and the app's ref gets its node", () => {
  const ref = createRef();
  const onRender = vi.fn();
  const Counted = forwardRef(function Counted(props, inner) {
    onRender();
    return <WithIcon {...props} ref={inner} />;
  });
  const { container, hydrate } = serve(
    <RelativeTime as={Counted} ref={ref} value={INSTANT} timeZone="UTC" />,
  );
  onRender.mockClear();
  hydrate();
  expect(onRender).toHaveBeenCalledOnce();
  expect(ref.current).toBe(container.firstChild);
});

const REQUEST = Date.parse(INSTANT) + 120_000;

/** Takes no ref, changes the text, and makes a title of its own from `dateTime`. */
function tooltipThatNotes(seen) {
  return function Tooltip({ children, dateTime, title, suppressHydrationWarning }) {
    seen.push([children, dateTime, title]);
    const props = { dateTime, suppressHydrationWarning, title: new Date(dateTime).toISOString() };
    return <time {...props}>{`${children}!`}</time>;
  };
}

test.each([
  [0, '2 minutes ago', true],
  [5, '7 minutes ago', false],
])("%d minutes on, an app's element gets only true props", (minutes, text, isKept) => {
  vi.useFakeTimers({ now: REQUEST, toFake: ['Date'] });
  const seen = [];
  const { container, hydrate } = serve(
    <RelativeTime as={tooltipThatNotes(seen)} value={INSTANT} timeZone="UTC" />,
  );
  const fromServer = container.firstChild;
  seen.length = 0;
  vi.setSystemTime(REQUEST + minutes * 60_000);
  hydrate();
  expect(container.textContent).toBe(`${text}!`);
  for (const props of seen)
    expect(props).toEqual([text, '2013-11-03T19:22:18.000Z', 'Nov 3, 2013, 7:22 PM']);
  // React 18 mends text by itself as it hydrates.
  if (isKept) expect(container.firstChild).toBe(fromServer);
});

test('text that went into inner HTML is corrected', () => {
  const Bold = ({ children, suppressHydrationWarning }) => (
    <i
      {...{ suppressHydrationWarning }}
      dangerouslySetInnerHTML={{ __html: `<b>${children}</b>` }}
    />
  );
  expect(
    hydrateWith(FormattedDate, { as: Bold, value: '2013-11-03' }, { value: '2014-01-05' }),
  ).toBe('<i><b>Jan 5, 2014</b></i>');
});

test('text that went only into an attribute is corrected', () => {
  const Icon = ({ children, suppressHydrationWarning }) => (
    <i aria-label={children} suppressHydrationWarning={suppressHydrationWarning} />
  );
  expect(
    hydrateWith(FormattedDate, { as: Icon, value: '2013-11-03' }, { value: '2014-01-05' }),
  ).toBe('<i aria-label="Jan 5, 2014"></i>');
});

test.each([
  ['UTC', 'Nov 3, 2013, 7:22 PM'],
  ['Asia/Tokyo', 'Nov 4, 2013, 4:22 AM'],
])('a lazy element whose text is right keeps its HTML, for a viewer in %s', async (zone, title) => {
  vi.useFakeTimers({ now: REQUEST, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  setViewer(zone);
  let release;
  const Tip = (props) => <time {...props} />;
  const parts = { Tip };
  const LazyTip = (props) => (
    <Suspense fallback="loading">
      <parts.Tip {...props} />
    </Suspense>
  );
  const { container, hydrate } = serve(
    <DateProvider>
      <RelativeTime as={LazyTip} value={INSTANT} />
    </DateProvider>,
  );
  const fromServer = container.querySelector('time');
  parts.Tip = lazy(() => new Promise((resolve) => (release = () => resolve({ default: Tip }))));
  hydrate();
  await act(() => vi.advanceTimersByTimeAsync(1000));
  expect(container.textContent).toBe('2 minutes ago');

  await act(async () => release());
  await act(() => vi.advanceTimersByTimeAsync(1000));
  expect([container.querySelector('time'), fromServer.title]).toEqual([fromServer, title]);
  await act(() => vi.advanceTimersByTimeAsync(60_000));
  expect(fromServer.textContent).toBe('3 minutes ago');
  expect(container.contains(fromServer)).toBe(true);
});
