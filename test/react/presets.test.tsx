import { act, render, renderHook } from '@testing-library/react';
import { memo } from 'react';
import {
  CalendarTime,
  DateProvider,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
  FormattedDuration,
  FormattedTime,
  RelativeTime,
  useFormatter,
  useRelativeTime,
} from 'react-dateline';
import { describe, expect, test, vi } from 'vitest';
import { INSTANT, NEW_YORK } from '../support/formatters';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();

const inNewYork = (settings) => ({
  wrapper: (props) => <DateProvider timeZone={NEW_YORK} {...settings} {...props} />,
});
const pass = (time) => act(() => vi.advanceTimersByTime(time));

test("live text changes at each step's edge, at midnight and at New Year, on one timer", () => {
  vi.useFakeTimers({
    now: Date.parse('2024-12-31T23:00-05:00'),
    toFake: ['Date', 'setTimeout', 'clearTimeout'],
  });
  const steps = [
    { within: { seconds: 45 }, text: 'just now' },
    { within: { minutes: 2 }, width: 'narrow', suffix: false, precision: 'second' },
    { within: 'day', time: 'short' },
    { date: 'short' },
  ];
  const { container } = render(
    <>
      <RelativeTime value={Date.now()} preset="chat" />|
      <RelativeTime value="2024-05-31T12:00" preset="compact" />|
      <CalendarTime value={Date.now()} preset="inbox" />
    </>,
    inNewYork({ formats: { relative: { chat: { steps } } } }),
  );
  for (const [wait, before, after] of [
    [45_000, 'just now|May 31|11:00 PM', '45s|May 31|11:00 PM'],
    [75_000, '1m|May 31|11:00 PM', '11:00 PM|May 31|11:00 PM'],
    [58 * 60_000, '11:00 PM|May 31|11:00 PM', '12/31/24|May 31, 2024|Yesterday'],
  ]) {
    pass(wait - 1);
    expect(container.textContent).toBe(before);
    pass(1);
    expect(container.textContent).toBe(after);
    expect(vi.getTimerCount()).toBe(1);
  }
});

test('a preset can take its text off the clock', () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  render(
    <RelativeTime value={INSTANT} />,
    inNewYork({ formats: { relative: { default: { live: false } } } }),
  );
  expect(vi.getTimerCount()).toBe(0);
});

test('components, hooks and the formatter agree, through nested providers', () => {
  const outer = {
    relative: { row: { width: 'short' }, default: 'row' },
    duration: { default: 'clock' },
  };
  const wrapper = ({ children }) => (
    <DateProvider now="2013-11-03T19:27:18Z" formats={outer}>
      <DateProvider formats={{ relative: { row: 'compact' } }}>{children}</DateProvider>
    </DateProvider>
  );
  const { result } = renderHook(
    () => [useRelativeTime(INSTANT), useFormatter().relative(INSTANT)],
    { wrapper },
  );
  expect(result.current).toEqual(['5m', '5m']);
  const page = (
    <>
      <RelativeTime value={INSTANT} />|<FormattedDuration value={205_347} />
    </>
  );
  expect(render(page, { wrapper }).container.textContent).toBe('5m|3:25');
});

test('inline presets do not change the context value', () => {
  const onRender = vi.fn();
  const Reader = memo(function Reader() {
    onRender(useFormatter());
    return null;
  });
  const page = (days) => {
    const formats = {
      relative: { feed: { steps: [{ within: { days }, date: { day: 'numeric' } }] } },
    };
    return (
      <DateProvider
        formats={formats}
        locales={{ fr: { formats } }}
        titleFormat={{ dateStyle: 'full' }}
      >
        <Reader />
      </DateProvider>
    );
  };
  const { rerender } = render(page(7));
  rerender(page(7));
  expect(onRender).toHaveBeenCalledTimes(1);
  rerender(page(8));
  expect(onRender).toHaveBeenCalledTimes(2);
});

test('no new option reaches the DOM', () => {
  const shared = { hour12: true, titleFormat: null, preset: 'default' };
  const { container } = render(
    <>
      <RelativeTime
        value={INSTANT}
        {...shared}
        steps={[]}
        suffix
        tense="past"
        rounding="down"
        units={['day']}
        capitalize
      />
      <CalendarTime value={INSTANT} {...shared} steps={[]} dayOnly capitalize />
      <FormattedDuration value={1} {...shared} units={['day']} />
    </>,
  );
  expect([...container.children].flatMap((node) => node.getAttributeNames())).toEqual([
    'datetime',
    'datetime',
    'datetime',
  ]);
});

describe('titleFormat', () => {
  const formats = { dateTime: { stamp: '%F %R' } };
  const LONG = 'November 3, 2013 at 2:22 PM';
  test.each([
    ['long', <FormattedDate value={INSTANT} />, LONG],
    ['long', <FormattedTime value={INSTANT} />, LONG],
    ['long', <FormattedDateTime value={INSTANT} />, LONG],
    ['long', <CalendarTime value={INSTANT} />, LONG],
    ['long', <RelativeTime value={INSTANT} hour12={false} />, 'November 3, 2013 at 14:22'],
    ['long', <RelativeTime value="2013-11-03" />, 'November 3, 2013'],
    ['stamp', <RelativeTime value="2013-11-03" />, 'Nov 3, 2013'],
    ['%R', <FormattedDate value="2013-11-03" />, 'Nov 3, 2013'],
    ['long', <FormattedTime value="14:22" />, null],
    ['long', <FormattedDateRange start={INSTANT} end="2014" />, null],
    ['long', <FormattedDate value={INSTANT} titleFormat="stamp" />, '2013-11-03 14:22'],
    ['long', <FormattedDate value={INSTANT} title="mine" />, 'mine'],
    ['long', <RelativeTime value={INSTANT} titleFormat={null} />, null],
    [
      'long',
      <DateProvider titleFormat={null}>
        <RelativeTime value={INSTANT} />
      </DateProvider>,
      null,
    ],
    [null, <RelativeTime value={INSTANT} />, null],
    [undefined, <CalendarTime value={INSTANT} />, null],
  ])('%j: case %#', (titleFormat, page, title) => {
    expect(
      render(page, inNewYork({ titleFormat, formats })).container.firstChild.getAttribute('title'),
    ).toBe(title);
  });
});

test('an unknown titleFormat is reported on a calendar date too', () => {
  const onError = vi.fn();
  const { container } = render(
    <FormattedDate value="2013-11-03" titleFormat="lng" />,
    inNewYork({ onError }),
  );
  expect([container.firstChild.title, onError.mock.calls[0][0].code]).toEqual([
    'Nov 3, 2013',
    'unknown-format',
  ]);
});

test('a live step turns at the present, by its direction', () => {
  vi.useFakeTimers({ now: 0, toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  const steps = [{ direction: 'past', text: 'overdue' }, { text: 'due' }];
  const { container } = render(<RelativeTime value={new Date(5500)} steps={steps} />);
  pass(5499);
  expect(container.textContent).toBe('due');
  pass(1);
  expect(container.textContent).toBe('overdue');
});
