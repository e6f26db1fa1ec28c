import { render } from '@testing-library/react';
import { createRef, forwardRef, memo } from 'react';
import {
  DateProvider,
  FormattedDate,
  FormattedDateRange,
  Ordinal,
  RelativeTime,
} from 'react-dateline';
import { describe, expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();

const html = (children, settings?) =>
  render(
    <DateProvider timeZone="UTC" now="2013-11-03T19:27:18Z" {...settings}>
      {children}
    </DateProvider>,
  ).container.innerHTML;

function spyElement() {
  const seen = [];
  const Element = memo(
    forwardRef(function Element(props, ref) {
      seen.push(props);
      return <b ref={ref}>{props.children}</b>;
    }),
  );
  return { Element, seen };
}

test('a component gets the text, title, dateTime, ref and its own props, and no option', () => {
  const { Element, seen } = spyElement();
  const ref = createRef();
  html(
    <>
      <RelativeTime as={Element} ref={ref} value={INSTANT} width="narrow" variant="caption" />
      <Ordinal as={Element} value={2} width={40} />
    </>,
  );
  expect(seen).toEqual([
    {
      children: '5m ago',
      title: 'Nov 3, 2013, 7:22 PM',
      dateTime: '2013-11-03T19:22:18.000Z',
      variant: 'caption',
    },
    { children: '2nd', width: 40 },
  ]);
  expect(ref.current.tagName).toBe('B');
});

test('element serves every component, through nested providers, unless it has as', () => {
  const page = (
    <DateProvider locale="de">
      <FormattedDate value="2013" />
      <FormattedDateRange start="2013" end="2014" format="%y" />
      <FormattedDate value="2013" as="a" href="/2013" />
      <FormattedDate value="2013" as={null} />
    </DateProvider>
  );
  expect(html(page, { element: spyElement().Element })).toBe(
    '<b>2013</b><b>13 – 14</b><a href="/2013">2013</a>2013',
  );
});

describe('fallbackAs', () => {
  test('holds the fallback, with the ref and DOM props', () => {
    const ref = createRef();
    const page = (
      <FormattedDate value={null} ref={ref} format="long" className="a" data-testid="b" title="c" />
    );
    expect(html(page, { fallback: '—', fallbackAs: 'span' })).toBe(
      '<span class="a" data-testid="b" title="c">—</span>',
    );
    expect(ref.current.textContent).toBe('—');
  });

  test('can be a component, overridden, or turned off', () => {
    const page = (
      <>
        <FormattedDate value={null} fallbackAs={spyElement().Element} />
        <FormattedDate value={null} fallbackAs={null} />
        <DateProvider fallback="inner">
          <FormattedDate value={null} />
        </DateProvider>
      </>
    );
    expect(html(page, { fallback: '—', fallbackAs: 'i' })).toBe('<b>—</b>—<i>inner</i>');
  });

  test('is not implied by element', () => {
    expect(html(<FormattedDate value={null} />, { fallback: '—', element: 'b' })).toBe('—');
  });
});

test.each([[<b />], ['not a tag'], [{}], [5]])(
  '%o as an element is reported and left out',
  (bad) => {
    const onError = vi.fn();
    const page = (
      <>
        <FormattedDate value="2013" as={bad} />
        <FormattedDate value={null} as="b" fallback="—" fallbackAs={bad} />
      </>
    );
    expect(html(page, { element: bad, onError })).toBe('<time datetime="2013">2013</time>—');
    expect(
      onError.mock.calls.map(
        ([{ message }]) => /cannot be (\w+)\. Give a tag name/.exec(message)[1],
      ),
    ).toEqual(['as', 'element', 'fallbackAs']);
  },
);
