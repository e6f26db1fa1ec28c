import { render } from '@testing-library/react';
import fc from 'fast-check';
import { createRef, version } from 'react';
import {
  CalendarTime,
  DateProvider,
  ElapsedTime,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
  FormattedDuration,
  FormattedTime,
  Ordinal,
  RelativeTime,
} from 'react-dateline';
import { describe, expect, test, vi } from 'vitest';
import { check, zones } from '../support/arbitraries';
import { INSTANT, NEW_YORK } from '../support/formatters';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();

function show(children, settings?) {
  const wrapper = (props) => (
    <DateProvider timeZone={NEW_YORK} now="2013-11-03T19:27:18Z" {...settings} {...props} />
  );
  return render(children, { wrapper });
}
const html = (children, settings?) => show(children, settings).container.innerHTML;

test('runs on the React that its project names', ({ task }) => {
  expect(`react-${parseInt(version)}`).toBe(task.file.projectName.replace('mini-', ''));
});

const COMPONENTS = [
  ['FormattedDate', FormattedDate, { value: INSTANT, format: 'medium' }, 'TIME', 'Nov 3, 2013'],
  ['FormattedTime', FormattedTime, { value: INSTANT }, 'TIME', '2:22 PM'],
  ['FormattedDateTime', FormattedDateTime, { value: INSTANT }, 'TIME', 'Nov 3, 2013, 2:22 PM'],
  ['Ordinal', Ordinal, { value: 22, gender: 'feminine' }, 'SPAN', '22nd'],
  [
    'RelativeTime',
    RelativeTime,
    {
      value: INSTANT,
      width: 'long',
      numeric: 'auto',
      precision: 'second',
      threshold: { days: 7 },
      live: true,
    },
    'TIME',
    '5 minutes ago',
  ],
  [
    'CalendarTime',
    CalendarTime,
    { value: INSTANT, wording: undefined },
    'TIME',
    'Today at 2:22 PM',
  ],
  [
    'FormattedDateRange',
    FormattedDateRange,
    { start: '2013-11-03', end: '2013-11-07' },
    'SPAN',
    'Nov 3 – 7, 2013',
  ],
  [
    'FormattedDuration',
    FormattedDuration,
    { value: 'PT1H30M', maxUnits: 2 },
    'TIME',
    '1 hour, 30 minutes',
  ],
  ['ElapsedTime', ElapsedTime, { start: '2013-11-03', end: '2013-11-07' }, 'TIME', '4 days'],
];

describe.each(COMPONENTS)('%s', (_, Component, props, tagName, text) => {
  const withValue = (value) => ({ ...props, ['start' in props ? 'start' : 'value']: value });

  test('renders one element with one text child, and passes on its ref and DOM props only', () => {
    const ref = createRef();
    const overrides = {
      locale: 'en',
      timeZone: NEW_YORK,
      inputTimeZone: 'UTC',
      epochUnit: 'seconds',
    };
    const { container } = show(
      <Component
        {...props}
        {...overrides}
        fallback="-"
        ref={ref}
        className="a"
        data-b="c"
        title="d"
      />,
    );
    expect([...container.childNodes]).toEqual([ref.current]);
    expect(ref.current.tagName).toBe(tagName);
    expect([...ref.current.childNodes].map((node) => node.nodeValue)).toEqual([text]);
    expect(ref.current.getAttributeNames().filter((name) => name !== 'datetime')).toEqual([
      'class',
      'data-b',
      'title',
    ]);
    expect(ref.current.hasAttribute('datetime')).toBe(tagName === 'TIME');
  });

  test('takes another element, or none', () => {
    expect(html(<Component {...props} as="b" title="" />)).toBe(`<b>${text}</b>`);
    expect(html(<Component {...props} as={null} className="a" />)).toBe(text);
  });

  test('shows a bare fallback for a missing or bad value, and reports only the bad one', () => {
    const onError = vi.fn();
    const settings = { fallback: <i>none</i>, onError };
    expect(html(<Component {...withValue(null)} />, settings)).toBe('<i>none</i>');
    expect(html(<Component {...withValue(undefined)} fallback={null} />, settings)).toBe('');
    expect(onError).not.toHaveBeenCalled();
    expect(html(<Component {...withValue('soon')} fallback="?" />, settings)).toBe('?');
    expect(onError).toHaveBeenCalledWith(expect.objectContaining({ code: 'invalid-value' }));
  });

  test('never throws, whatever it is given', () => {
    const junk = fc.anything({
      withDate: true,
      withBigInt: true,
      withNullPrototype: true,
      withMap: true,
    });
    const dateLike = fc.stringMatching(/^[\d:TZW+. /-]{1,25}$/);
    const pattern = fc.stringMatching(/^(%[-_0^#:E]?\d?[a-zA-Z%+]|.){1,6}$/);
    const anyProps = fc.record(
      {
        value: fc.oneof(junk, dateLike, fc.date(), fc.double()),
        start: fc.oneof(junk, dateLike, fc.date()),
        format: fc.oneof(junk, pattern),
        locale: fc.oneof(junk, fc.stringMatching(/^[a-z]{2}([-_][A-Z]{2})?$/)),
        timeZone: fc.oneof(junk, zones, fc.constantFrom('input', 'auto', '-23:59')),
        inputTimeZone: fc.oneof(junk, zones),
        threshold: junk,
      },
      { requiredKeys: [] },
    );
    const codes = new Set();
    const { rerender, container } = show(null, { onError: ({ code }) => codes.add(code) });
    check(
      fc.property(anyProps, (given) => {
        rerender(<Component {...props} {...given} />);
        expect(container.innerHTML).not.toMatch(/NaN|undefined|Invalid/);
      }),
      300,
    );
    expect(codes).toContain('invalid-value');
    // A component that showed nothing for any props would pass the checks above.
    rerender(<Component {...props} />);
    expect(container.textContent).toBe(text);
  });
});

test('a ref follows its element through a fallback and a new tag, and is otherwise left alone', () => {
  const seen = [];
  const ref = (node) => void seen.push(node?.tagName ?? null);
  const { rerender } = show(<FormattedDate ref={ref} value="2013" />);
  rerender(<FormattedDate ref={ref} value="2014" />);
  expect(seen).toEqual(['TIME']);
  rerender(<FormattedDate ref={ref} value={null} />);
  expect(seen.at(-1)).toBe(null);
  rerender(<FormattedDate ref={ref} value="2014" as="b" />);
  expect(seen.at(-1)).toBe('B');
});

test('a ref is not called while there is no element', () => {
  const ref = vi.fn();
  show([
    <FormattedDate key={1} ref={ref} value={null} />,
    <FormattedDate key={2} ref={ref} value="2013" as={null} />,
  ]);
  expect(ref).not.toHaveBeenCalled();
});

test('works with no provider, and patterns are text', () => {
  const { container } = render(<FormattedDate value="2013-11-03" format="<b>%Y</b>" />);
  expect(container.innerHTML).toBe('<time datetime="2013-11-03">&lt;b&gt;2013&lt;/b&gt;</time>');
});

test.each([
  [FormattedDate, { value: '2013-11-03T14:22:18.123456-05:00' }, '2013-11-03T19:22:18.123Z'],
  [FormattedDate, { value: '+012345-01-01T00:00Z' }, '12345-01-01T00:00:00.000Z'],
  [FormattedDate, { value: '2013-11-03 14:22', inputTimeZone: '+01' }, '2013-11-03T13:22:00.000Z'],
  [FormattedDate, { value: '2013-11-03 14:22', inputTimeZone: 'auto' }, '2013-11-03T14:22'],
  [FormattedDate, { value: '2013-03-10 02:30:00.123456' }, '2013-03-10T02:30:00.123'],
  [FormattedDate, { value: '3rd Nov 2013' }, '2013-11-03'],
  [FormattedDate, { value: '2013-11' }, '2013-11'],
  [FormattedDate, { value: '2013' }, '2013'],
  [FormattedDate, { value: '2013-W44' }, '2013-W44'],
  [FormattedDate, { value: '-0033-04-03' }, null],
  [FormattedTime, { value: '2:22 pm' }, '14:22'],
  [FormattedTime, { value: '14:22:18' }, '14:22:18'],
  [FormattedDuration, { value: 5_400_500, maxUnits: 1 }, 'PT1H30M0.5S'],
  [FormattedDuration, { value: 'P1W1.5D' }, 'P8DT12H'],
  [FormattedDuration, { value: 0 }, 'PT0S'],
  [FormattedDuration, { value: 'P1M' }, null],
  [FormattedDuration, { value: -1000 }, null],
])('dateTime is valid HTML, or absent: case %#', (Component, props, attribute) => {
  expect(show(<Component {...props} />).container.firstChild.getAttribute('datetime')).toBe(
    attribute,
  );
});

test("RelativeTime's title is the default format of the value's kind", () => {
  const formats = { date: { default: 'long' }, dateTime: { default: '%F %R' } };
  const title = (value) =>
    show(<RelativeTime value={value} />, { formats }).container.firstChild.title;
  expect(title(INSTANT)).toBe('2013-11-03 14:22');
  expect(title('2013-11-02')).toBe('November 2, 2013');
});
