import { StrictMode } from 'react';
import {
  CalendarTime,
  DateProvider,
  FormattedTime,
  RelativeTime,
  useFormatter,
  useRelativeTime,
} from 'react-dateline';
import { beforeEach, expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { serve, setViewer, expectCleanConsole } from '../support/react';

expectCleanConsole();

const REQUEST = Date.parse(INSTANT) + 120_000;

beforeEach(() => {
  vi.useFakeTimers({ now: REQUEST, toFake: ['Date'] });
  setViewer('Asia/Tokyo', 'de');
});

/** The text from the server, and the text after hydration five minutes later. */
function beforeAndAfter(settings, children) {
  const { container, hydrate } = serve(
    <StrictMode>
      <DateProvider {...settings}>{children}</DateProvider>
    </StrictMode>,
  );
  const before = container.textContent;
  vi.setSystemTime(REQUEST + 300_000);
  hydrate();
  return [before, container.textContent];
}

const Hooks = () => <p>{`${useFormatter().time(INSTANT)}, ${useRelativeTime(INSTANT)}`}</p>;

test("ssr stands in for auto, and the viewer's own take over", () => {
  const settings = { locale: 'auto', ssr: { timeZone: 'America/Chicago', locale: 'en-GB' } };
  const nested = (
    <DateProvider ssr={{ locale: 'fi' }}>
      <FormattedTime value={INSTANT} as={null} />
    </DateProvider>
  );
  expect(beforeAndAfter(settings, nested)).toEqual(['13.22', '04:22']);
});

test('relative text ends right with nothing to switch, which React alone would leave stale', () => {
  expect(beforeAndAfter({ timeZone: 'UTC' }, <RelativeTime value={INSTANT} />)).toEqual([
    '2 minutes ago',
    '7 minutes ago',
  ]);
});

test('ssr.now makes hooks match', () => {
  expect(beforeAndAfter({ ssr: { now: REQUEST } }, <Hooks />)).toEqual([
    '7:22 PM, 2 minutes ago',
    '4:22 AM, 7 minutes ago',
  ]);
});

test('"absolute" prints dates, which turn into words', () => {
  const children = [<Hooks key={1} />, <CalendarTime key={2} value={INSTANT} format="|%F" />];
  expect(beforeAndAfter({ timeZone: 'UTC', ssr: { relativeTime: 'absolute' } }, children)).toEqual([
    '7:22 PM, Nov 3, 2013|2013-11-03',
    '7:22 PM, 7 minutes agoToday at 7:22 PM',
  ]);
});

test('with fixed settings, "auto" in a call still switches, and the formatter changes with it', () => {
  const seen = new Set();
  function Reader() {
    const formatter = useFormatter();
    seen.add(formatter);
    return <p>{formatter.time(INSTANT, '%R', { timeZone: 'auto' })}</p>;
  }
  const { container, hydrate } = serve(
    <DateProvider timeZone="Europe/Paris">
      <Reader />
      <FormattedTime value={INSTANT} format="|%R" timeZone="auto" as={null} />
    </DateProvider>,
  );
  expect(container.textContent).toBe('19:22|19:22');
  seen.clear();
  hydrate();
  expect(container.textContent).toBe('04:22|04:22');
  expect(seen.size).toBe(2);
});

test('a format pinned to "auto" switches too', () => {
  const pinned = (
    <FormattedTime value={INSTANT} as={null} format={{ pattern: '%R', timeZone: 'auto' }} />
  );
  expect(beforeAndAfter({ timeZone: 'Europe/Paris' }, pinned)).toEqual(['19:22', '04:22']);
});

test('an unusable ssr.timeZone is quoted in its error', () => {
  const onError = vi.fn();
  const settings = { ssr: { timeZone: 'Mars' }, onError };
  expect(beforeAndAfter(settings, <FormattedTime value={INSTANT} />)).toEqual([
    '7:22 PM UTC',
    '4:22 AM',
  ]);
  expect(onError.mock.calls[0][0].message).toMatch(/^"Mars" is not/);
});

test('formatLocale is inherited, and "auto" follows the viewer in components, titles and hooks', () => {
  const Reader = () => <p>{useFormatter().date(INSTANT, 'short')}</p>;
  const { container, hydrate } = serve(
    <DateProvider formatLocale="auto" timeZone="UTC" ssr={{ locale: 'sv' }}>
      <DateProvider titleFormat="long">
        <FormattedTime value={INSTANT} />|<Reader />|
        <FormattedTime value={INSTANT} formatLocale="en-US" />
      </DateProvider>
    </DateProvider>,
  );
  expect(container.textContent).toBe('19:22|2013-11-03|7:22 PM');
  hydrate();
  expect(container.textContent).toBe('19:22|03.11.13|7:22 PM');
  expect(container.innerHTML).toContain('title="3 November 2013 at 19:22"');
  expect(container.innerHTML).not.toMatch(/formatlocale/i);
});
