import { createRef, forwardRef } from 'react';
import { DateProvider, FormattedDate, FormattedDuration, RelativeTime } from 'react-dateline';
import { expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole, serve } from '../support/react';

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
  expect(nodes.filter((node) => !container.contains(node))).toEqual([]);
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
