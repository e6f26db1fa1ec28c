import * as kit from 'react-dateline';
import { distance } from 'react-dateline/date-fns';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { LOCALES } from '../support/draw.js';
import { rethrow } from '../support/formatters';
import { compareWithFormatter, createLivePage, OPENED } from '../support/live-page.js';
import { openIn } from '../support/pre-paint';

const ABSOLUTE = { ssr: { relativeTime: 'absolute' }, onError: rethrow };
const dates = createStaticComponents(ABSOLUTE, { live: true });
const [DAY, AT] = [86_400_000, '2026-10-27T20:00:00Z'];

test.each(['America/New_York', 'Australia/Lord_Howe'])(
  "in %s, the page is the formatter's text as the clock runs",
  async (zone) => {
    const { html, given } = createLivePage(zone.length, +(process.env.ROWS ?? 150), LOCALES);
    const page = (await openIn(zone, html)).defaultView;
    expect(compareWithFormatter(given, page, kit, zone)).toEqual([]);
    // The page and the formatter would also agree if both were empty.
    const texts = [...page.document.querySelectorAll('main > *')].map((row) => row.textContent);
    expect(texts.filter(Boolean)).toHaveLength(given.rows.length);
  },
);

/** Opens some rows in Tokyo, three days after AT there, on the fake clock. */
async function open(rows, components = dates) {
  const [clock] = createLivePage(0, 0, []).html.split('</script>');
  const html = renderToString(<components.PrePaint>{rows}</components.PrePaint>);
  const page = (await openIn('Asia/Tokyo', `${clock}</script>${html}`)).defaultView;
  const text = () => page.document.querySelector('time, b').textContent;
  return { page, html, text };
}

test('the HTML has the date, and a reader the words', async () => {
  const { page, html, text } = await open(<dates.RelativeTime value={AT} />);
  expect(html).toContain('>Oct 27, 2026 UTC</time>');
  expect(text()).toBe('3 days ago');
  expect(page.document.querySelector('time').title).toBe('Oct 28, 2026, 5:00 AM');
  page.advanceTo(OPENED + DAY);
  expect(text()).toBe('4 days ago');
});

const Edited = ({ children, ...props }) => <time {...props}>{children} (edited)</time>;

test.each([
  [{ as: 'b' }, '3 days ago', '4 days ago'],
  [{ as: Edited }, '3 days ago (edited)', '4 days ago (edited)'],
  [{ live: false }, '3 days ago', '3 days ago'],
  [{ wording: distance }, 'Oct 28, 2026', 'Oct 28, 2026'],
  [{ steps: [{ wording: distance }] }, 'Oct 28, 2026', 'Oct 28, 2026'],
  [{ steps: [{ time: '%R' }] }, '20:00 UTC', '20:00 UTC'],
])('with %o it is %s, and a day later %s', async (props, first, second) => {
  const { page, text } = await open(<dates.RelativeTime value={AT} {...props} />);
  expect(text()).toBe(first);
  page.advanceTo(OPENED + DAY);
  expect(text()).toBe(second);
});

test.each([
  [{ clockOffset: DAY }, {}, 'Wednesday at 5:00 AM'],
  [{ now: '2026-10-28T20:00Z' }, {}, 'Yesterday at 5:00 AM'],
  [{ formats: { time: { default: '%R' } } }, {}, 'Oct 28, 2026'],
  [{ formats: { time: { default: '%R' } } }, { timeZone: 'Europe/Berlin' }, 'Tuesday at 21:00'],
  [
    { formats: { time: { default: { timeStyle: 'short', timeZone: 'UTC' } } } },
    {},
    'Tuesday at 8:00 PM',
  ],
])('calendar time under %j with %j is %s', async (settings, props, shown) => {
  const own = createStaticComponents({ ...ABSOLUTE, ...settings }, { live: true });
  expect((await open(<own.CalendarTime value={AT} {...props} />, own)).text()).toBe(shown);
});

test('words that would go stale are a date even where the server may read the clock', () => {
  const own = createStaticComponents({ timeZone: 'UTC' }, { live: true });
  expect(renderToString(<own.RelativeTime value={AT} wording={distance} />)).toContain(
    '>Oct 27, 2026<',
  );
  expect(renderToString(<own.RelativeTime value={AT} as={null} />)).toBe('Oct 27, 2026');
});

test('rows with one preset have one mark, which does not depend on when the page was built', () => {
  const markOf = (value) =>
    /data-dateline="([^"]+)"/.exec(
      renderToString(<dates.RelativeTime value={value} preset="compact" />),
    )[1];
  const first = markOf(AT);
  vi.setSystemTime(0);
  expect([markOf(AT), markOf('2019-01-01T00:00Z')]).toEqual([first, first]);
  vi.useRealTimers();
  expect(markOf('2026-10-27')).toBe(markOf('2019-01-01'));
});

test('under a format that is pinned to the input, each row keeps its own zone', async () => {
  const formats = { date: { default: { dateStyle: 'medium', timeZone: 'input' } } };
  const own = createStaticComponents({ ...ABSOLUTE, formats }, { live: true });
  const values = ['2020-01-01T23:30-08:00', '2020-01-01T00:30+09:00'];
  const { page } = await open(
    values.map((value) => <own.CalendarTime key={value} value={value} />),
    own,
  );
  const texts = [...page.document.querySelectorAll('time')].map((time) => time.textContent);
  expect(texts).toEqual(['Jan 1, 2020', 'Jan 1, 2020']);
});

test('the timer rests in a hidden tab, and ends with the last element', async () => {
  const { page, text } = await open(<dates.RelativeTime value={AT} />);
  const setVisibility = (value) => {
    Object.defineProperty(page.document, 'visibilityState', { value, configurable: true });
    Object.defineProperty(page.document, 'hidden', { value: false, configurable: true });
    page.document.dispatchEvent(new page.Event('visibilitychange'));
  };
  setVisibility('hidden');
  expect(page.timers.size).toBe(0);
  page.advanceTo(OPENED + DAY);
  setVisibility('visible');
  expect([text(), page.timers.size]).toEqual(['4 days ago', 1]);

  const time = page.document.querySelector('time');
  time.remove();
  await Promise.resolve();
  expect(page.timers.size).toBe(0);
  page.advanceTo(OPENED + 2 * DAY);
  page.document.body.append(time);
  await Promise.resolve();
  expect([text(), page.timers.size]).toEqual(['5 days ago', 1]);
});

test('the live script takes over from the small one, in either order', async () => {
  const plain = createStaticComponents({}, { prePaint: true });
  const row = <dates.RelativeTime value={AT} />;
  expect((await open(<dates.PrePaint>{row}</dates.PrePaint>, plain)).text()).toBe('3 days ago');
  expect((await open(<plain.PrePaint>{row}</plain.PrePaint>)).text()).toBe('3 days ago');
});

test('a mistake is reported once', () => {
  const onError = vi.fn();
  const own = createStaticComponents({ ...ABSOLUTE, onError }, { live: true });
  renderToString(<own.RelativeTime value={AT} width="tiny" steps={[{ date: 'nope' }]} />);
  expect(onError.mock.calls.map(([{ code }]) => code)).toEqual([
    'invalid-format',
    'unknown-format',
  ]);
});

test('a span that needs the present is reported under "absolute", unless it has a fallback', () => {
  const messages = [];
  const own = createStaticComponents({
    ...ABSOLUTE,
    onError: ({ message }) => messages.push(message),
  });
  renderToString(
    <>
      <own.Countdown end={AT} />
      <own.ElapsedTime start={AT} />
      <own.Countdown end={AT} fallback="Soon" />
      <own.Countdown end={null} />
      <own.ElapsedTime start={AT} end={AT} />
    </>,
  );
  own.formatter.countdown(AT);
  expect(messages).toEqual([
    expect.stringContaining('Use <Countdown> from "react-dateline", or give a fallback.'),
    expect.stringContaining('Use <ElapsedTime> from'),
    expect.stringContaining('"absolute"'),
  ]);
});

test('when the tab comes back in another zone, the page is in that zone', async () => {
  const { page } = await open(
    <>
      <dates.CalendarTime value={AT} />
      <dates.FormattedTime value={AT} />
      <dates.FormattedDate value={AT} format="%b %-d" />
    </>,
  );
  const texts = () => [...page.document.querySelectorAll('time')].map((each) => each.textContent);
  expect(texts()).toEqual(['Wednesday at 5:00 AM', '5:00 AM', 'Oct 28']);
  process.env.TZ = 'America/New_York';
  page.document.dispatchEvent(new page.Event('visibilitychange'));
  expect(texts()).toEqual(['Tuesday at 4:00 PM', '4:00 PM', 'Oct 27']);
});

test.each([
  [{ locale: 'uk', value: '2026-10-30T02:05Z' }, 'Учора об 11:05'],
  [{ locale: 'ko', value: '2026-10-30T06:30Z' }, '어제 오후 3:30'],
  [{ locale: 'fa', value: '2026-06-01T03:00Z', format: 'full' }, 'دوشنبه ۱۱ خرداد ۱۴۰۵'],
])('the script has the grammar and the mended data too: %j', async (props, wanted) => {
  expect((await open(<dates.CalendarTime {...props} />)).text()).toBe(wanted);
});

test("under a tense, the script prints the value's date", async () => {
  const steps = [{ date: 'medium' }];
  const { text } = await open(<dates.RelativeTime value={AT} tense="future" steps={steps} />);
  expect(text()).toBe('Oct 28, 2026');
});

test("a range keeps its format in the viewer's zone, where Intl's own would lose it", async () => {
  // It is on one day in UTC, and on two in Tokyo.
  const range = { start: '2026-02-14T14:00Z', end: '2026-02-14T16:00Z', locale: 'ja' };
  const format = { dateStyle: 'long' };
  const { text } = await open(<dates.FormattedDateRange as="b" {...range} format={format} />);
  expect(text()).toBe('2026年2月14日～2026年2月15日');
});

test("calendar time's separator holds in both scripts, and so does a range with no start", async () => {
  const now = '2026-06-17T16:00Z';
  const rows = ({ CalendarTime, FormattedDateRange }) => (
    <>
      <CalendarTime value="2026-06-17T14:25Z" separator=", " />
      <CalendarTime value="2026-06-17T14:25Z" steps={[{ within: { days: 2 }, separator: ' · ' }]} />
      <FormattedDateRange
        start={null}
        end="2026-06-17T20:00Z"
        startFallback="Until"
        separator=" "
      />
    </>
  );
  const wanted = ['Yesterday, 11:25 PM', 'Yesterday · 11:25 PM', 'Until Jun 18, 2026, 5:00 AM'];
  const clock = `<script>Date.now = () => ${Date.parse(now)}</script>`;
  for (const options of [{ prePaint: true }, { live: true }]) {
    const dates = createStaticComponents({ ssr: { now } }, options);
    const page = await openIn(
      'Asia/Tokyo',
      clock + renderToString(<dates.PrePaint>{rows(dates)}</dates.PrePaint>),
    );
    expect([...page.querySelectorAll('time, span')].map(({ textContent }) => textContent)).toEqual(
      wanted,
    );
  }
});
