import { JSDOM } from 'jsdom';
import {
  CalendarTime,
  DateProvider,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
  FormattedTime,
  PrePaint,
  RelativeTime,
} from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { openIn, seen } from '../support/pre-paint';

function serve(children, settings?) {
  const html = renderToString(
    <DateProvider now="2013-11-03T19:27Z" onError={() => {}} {...settings}>
      <PrePaint nonce="abc">{children}</PrePaint>
    </DateProvider>,
  );
  return JSDOM.fragment(html);
}

const inTokyo = (children, settings?) =>
  openIn(
    'Asia/Tokyo',
    renderToString(
      <DateProvider now="2013-11-03T19:27Z" {...settings}>
        <PrePaint>{children}</PrePaint>
      </DateProvider>,
    ),
  );

const Caption = (props) => <time {...props} />;

// In Tokyo it is 04:27 on Monday, November 4. A text of null is hidden.
test.each([
  [<FormattedDateTime value={INSTANT} />, 'Nov 4, 2013, 4:22 AM', ''],
  [<FormattedDate value={INSTANT} titleFormat="%c" />, 'Nov 4, 2013', ''],
  [
    <FormattedDate value={INSTANT} format="%B %-d, %Y" titleFormat="%A" />,
    'November 4, 2013',
    'Monday',
  ],
  [<FormattedDate value={INSTANT} format={(t) => t.ordinal(t.day)} as="b" />, '4th', ''],
  [
    <FormattedDate value={INSTANT} format="%a" as={Caption} titleFormat="%F" />,
    'Mon',
    '2013-11-04',
  ],
  [<FormattedTime value={INSTANT} as="my-time" />, '4:22 AM', ''],
  [<FormattedTime value={INSTANT} format={(t) => t.hour} />, null, ''],
  [<FormattedTime value="2013-11-03 14:22" inputTimeZone="UTC" />, '11:22 PM', ''],
  [<FormattedTime value="2013-11-03 14:22" inputTimeZone="auto" timeZone="UTC" />, null, ''],
  [<FormattedTime value="2013-11-03 14:22" format="long" />, null, ''],
  [<RelativeTime value={INSTANT} />, '4 minutes ago', 'Nov 4, 2013, 4:22 AM'],
  [<RelativeTime value="2013-10-31T14:00Z" />, '4 days ago', 'Oct 31, 2013, 11:00 PM'],
  [<RelativeTime value="2013-05-31T19:00Z" preset="compact" />, 'Jun 1', 'Jun 1, 2013, 4:00 AM'],
  [<RelativeTime value="2013-11-04" />, 'today', 'Nov 4, 2013'],
  [<CalendarTime value={INSTANT} />, 'Today at 4:22 AM', ''],
  [<CalendarTime value="2013-11-03T12:55Z" />, 'Yesterday at 9:55 PM', ''],
  [<CalendarTime value="2013-11-03 21:55" />, 'Yesterday at 9:55 PM', ''],
  [<CalendarTime value="2013-11-03T16:05Z" locale="es" />, 'Hoy, 1:05', ''],
  [<CalendarTime value="2013-11-03T01:05Z" locale="es" />, 'Ayer a las 10:05', ''],
  [
    <CalendarTime
      value={INSTANT}
      locale="fr"
      steps={[{ dateTime: { weekday: 'long', hour: 'numeric', minute: 'numeric' } }]}
    />,
    'Lundi 04:22',
    '',
  ],
  [<CalendarTime value="2013-11-03T14:00Z" preset="inbox" />, 'Yesterday', ''],
  [<CalendarTime value="2013-11-04T01:00Z" preset="inbox" />, '10:00 AM', ''],
])(
  "before any bundle, the text and the title are the viewer's: case %#",
  async (child, text, title) => {
    const element = (await inTokyo(child)).querySelector('script + *');
    expect([seen(element), element.title]).toEqual([text, title]);
  },
);

test.each([
  <FormattedDate value="2013-11-03" />,
  <FormattedTime value="2013-11-03 14:22" />,
  <FormattedTime value={INSTANT} timeZone="Asia/Tokyo" />,
  <FormattedTime value={INSTANT} format={{ timeStyle: 'short', timeZone: 'UTC' }} />,
])("what does not depend on the viewer's zone is not marked: case %#", (child) => {
  expect(serve(child).querySelector('time').getAttribute('data-dateline')).toBe(null);
});

test.each([
  ['2027-01-15T23:00Z', '2027-01-16T01:00Z', { preset: 'event' }, 'Jan 15, 2027, 3:00 – 5:00 PM'],
  [
    '2027-01-16T06:00Z',
    '2027-01-16T09:00Z',
    { preset: 'event' },
    'Jan 15, 2027, 10:00 PM – 1:00 AM',
  ],
  ['2027-01-15T23:00Z', '2027-01-17', { preset: 'event' }, 'Jan 15, 2027, 3:00 PM – Jan 17, 2027'],
  ['2027-01-15T23:00Z', null, { endFallback: 'late' }, 'Jan 15, 2027, 3:00 PM – late'],
  [
    '2027-01-15T23:00Z',
    '2027-01-16T01:00Z',
    { separator: ' to ', format: { timeStyle: 'short' } },
    '3:00 PM to 5:00 PM',
  ],
  // The clocks go back, and then forward.
  [
    '2026-11-01T08:30Z',
    '2026-11-01T09:00Z',
    { format: { timeStyle: 'short' } },
    '1:30 AM PDT – 1:00 AM PST',
  ],
  [
    '2026-11-01T08:30Z',
    '2026-11-01T09:00Z',
    { startFormat: { dateStyle: 'medium' }, endFormat: { timeStyle: 'short' } },
    'Nov 1, 2026 PDT – 1:00 AM PST',
  ],
  [
    '2027-03-14T09:00Z',
    '2027-03-14T11:00Z',
    { format: { timeStyle: 'long' } },
    '1:00:00 AM PST – 4:00:00 AM PDT',
  ],
  [
    '2027-03-14T06:00Z',
    '2027-03-15T05:30Z',
    { preset: 'event' },
    'Mar 13, 2027, 10:00 PM – Mar 14, 2027, 10:30 PM',
  ],
])('in Los Angeles, %s to %s with %j is %s, live or static', async (start, end, options, text) => {
  const dates = createStaticComponents({}, { prePaint: true });
  for (const [Script, Range] of [
    [PrePaint, FormattedDateRange],
    [dates.PrePaint, dates.FormattedDateRange],
  ]) {
    const html = renderToString(
      <Script>
        <Range start={start} end={end} {...options} />
      </Script>,
    );
    expect(seen((await openIn('America/Los_Angeles', html)).querySelector('span'))).toBe(text);
  }
});

test('a present with no zone is the same date for every viewer', async () => {
  const page = await inTokyo(<RelativeTime value={INSTANT} />, { now: '2013-11-08' });
  expect(seen(page.querySelector('time'))).toBe('4 days ago');
});

test.each([
  ['down', 'in 3 months'],
  ['nearest', 'in 3 months'],
  ['up', 'in 4 months'],
])('a future time in months and days, rounded %s, is %s', async (rounding, text) => {
  // From November 20 to March 1 there are three months and nine days.
  const html = renderToString(
    <DateProvider now="2026-11-20T12:00Z">
      <PrePaint>
        <RelativeTime value="2027-03-01T12:00Z" rounding={rounding} units={['month', 'day']} />
      </PrePaint>
    </DateProvider>,
  );
  expect(seen((await openIn('Asia/Tokyo', html)).querySelector('time'))).toBe(text);
});

test('no text breaks out of a mark', async () => {
  const hostile = '`"\'\\u0060</time><script>document.title=1</script>&quot;';
  const page = await inTokyo(<FormattedDate value={INSTANT} format={`%-d ${hostile}`} />);
  expect([page.querySelector('time').textContent, page.title]).toEqual([`4 ${hostile}`, '']);
});

test('a script that arrives late corrects the page, and then looks only at what is added', async () => {
  const row = serve(<FormattedTime value={INSTANT} />);
  const [script, time] = [...row.children].map(({ outerHTML }) => outerHTML);
  const page = await openIn('Asia/Tokyo', `${time}<p data-dateline="not ours"></p>${script}`);
  const scan = vi.spyOn(page, 'querySelectorAll');
  const read = vi.spyOn(page.querySelector('time'), 'getAttribute');
  page.body.insertAdjacentHTML('beforeend', `<div>${time}</div>`);
  await Promise.resolve();
  expect([scan.mock.calls, read.mock.calls]).toEqual([[], []]);
  expect([...page.getElementsByTagName('time')].map(seen)).toEqual(['4:22 AM', '4:22 AM']);
});

test('a copy of a hidden element, as Turbo restores one, does not stay hidden', async () => {
  const page = await inTokyo(<FormattedTime value={INSTANT} format="%R" />);
  const copy = page.body.appendChild(page.querySelector('time').cloneNode(true));
  await Promise.resolve();
  expect(seen(copy)).toBe(null);
  copy.removeAttribute('data-dateline');
  await Promise.resolve();
  expect(seen(copy)).toBe('19:22');
});

describe('static components', () => {
  const dates = createStaticComponents({ now: '2013-11-03T19:27Z' }, { prePaint: true });
  const Edited = ({ children, ...props }) => <time {...props}>{children} (edited)</time>;

  test.each([
    [<dates.FormattedDateTime value="2026-12-24T18:00Z" />, 'Dec 25, 2026, 3:00 AM'],
    [<dates.FormattedDate value={INSTANT} format="© %Y" />, '© 2013'],
    [<dates.FormattedTime value={INSTANT} as={Edited} />, '4:22 AM (edited)'],
    [<dates.CalendarTime value="2013-11-03T14:00Z" dayOnly />, 'Yesterday'],
    [<dates.FormattedTime value={INSTANT} format="%R" />, '19:22 UTC'],
  ])('are corrected, and never hidden: case %#', async (child, text) => {
    const page = await openIn(
      'Asia/Tokyo',
      renderToString(<dates.PrePaint>{child}</dates.PrePaint>),
    );
    expect(seen(page.querySelector('time'))).toBe(text);
  });

  test('follow a router that changes an element in place', async () => {
    const html = renderToString(
      <dates.PrePaint>
        <dates.FormattedTime value={INSTANT} />
      </dates.PrePaint>,
    );
    const time = (await openIn('Asia/Tokyo', html)).querySelector('time');
    time.dateTime = '2013-11-03T20:00:00.000Z';
    time.firstChild.data = '8:00 PM UTC';
    await Promise.resolve();
    expect(time.textContent).toBe('5:00 AM');
  });

  test('have no marks unless they are asked for, and <PrePaint> then says so', () => {
    const onError = vi.fn();
    const plain = createStaticComponents({ onError });
    expect(renderToString(<plain.FormattedTime value={INSTANT} />)).not.toContain('data-');
    renderToString(<plain.PrePaint />);
    expect(onError.mock.calls[0][0].message).toContain('{ prePaint: true }');
  });
});

test('no locale, zone or option reaches the script, which a page has once', () => {
  const hostile = `"'</script><script>alert(1)</script><!--`;
  const plain = serve(null).querySelector('script');
  const page = serve(
    <PrePaint>
      <FormattedDateTime value={INSTANT} format={{ dateStyle: 'long', calendar: hostile }} />
      <FormattedDateTime value={INSTANT} format={`%R ${hostile}`} />
    </PrePaint>,
    { locale: hostile, ssr: { timeZone: hostile } },
  );
  expect([...page.children].map(({ tagName }) => tagName)).toEqual(['SCRIPT', 'TIME', 'TIME']);
  expect(page.firstChild.outerHTML).toBe(plain.outerHTML);
  expect(plain.getAttribute('nonce')).toBe('abc');
});

test.each([
  [0, 'This week'],
  [1, 'Earlier'],
])("a step for this week follows the viewer's zone, with weekStartsOn %d", async (first, text) => {
  // It is Sunday in UTC, and already Monday in Tokyo.
  const steps = [{ within: 'week', text: 'This week' }, { text: 'Earlier' }];
  const page = await inTokyo(<CalendarTime value="2013-11-03T09:00Z" steps={steps} />, {
    weekStartsOn: first,
  });
  expect(seen(page.querySelector('time'))).toBe(text);
});
