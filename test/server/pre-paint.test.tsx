import { JSDOM } from 'jsdom';
import {
  CalendarTime,
  DateProvider,
  FormattedDate,
  FormattedDateTime,
  FormattedTime,
  PrePaint,
  RelativeTime,
} from 'react-dateline';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { INSTANT } from '../support/formatters';

function serve(children, settings?) {
  const html = renderToString(
    <DateProvider now="2013-11-03T19:27Z" onError={() => {}} {...settings}>
      <PrePaint nonce="abc">{children}</PrePaint>
    </DateProvider>,
  );
  return JSDOM.fragment(html);
}

const plan = (part) => (typeof part === 'object' ? 'print' : (part ?? 'keep'));

test.each([
  [<FormattedDateTime value={INSTANT} />, 'print keep'],
  [<FormattedDate value={INSTANT} titleFormat="%c" />, 'print hide'],
  [<FormattedTime value={INSTANT} format={(t) => t.hour} />, 'hide keep'],
  [<FormattedTime value="2013-11-03 14:22" inputTimeZone="UTC" />, 'print keep'],
  [<FormattedTime value="2013-11-03 14:22" inputTimeZone="auto" timeZone="UTC" />, 'hide keep'],
  [<FormattedTime value="2013-11-03 14:22" format="long" />, 'hide keep'],
  [<RelativeTime value={INSTANT} />, 'keep print'],
  // Three days ago, except where midnight falls in the half hour between 19:00 and 19:27 UTC.
  [<RelativeTime value="2013-10-31T19:00Z" />, 'hide print'],
  [<RelativeTime value="2013-05-31T19:00Z" preset="compact" />, 'print print'],
  [<RelativeTime value="2013-11-04" />, 'hide keep'],
  [<CalendarTime value={INSTANT} />, 'hide keep'],
  [<FormattedDate value="2013-11-03" />, undefined],
  [<FormattedTime value="2013-11-03 14:22" />, undefined],
  [<FormattedTime value={INSTANT} timeZone="Asia/Tokyo" />, undefined],
  [<FormattedTime value={INSTANT} format={{ timeStyle: 'short', timeZone: 'UTC' }} />, undefined],
])("only what depends on the viewer's zone is marked: case %#", (child, expected) => {
  const mark = JSON.parse(serve(child).querySelector('time').getAttribute('data-dateline'));
  expect(mark ? `${plan(mark.text)} ${plan(mark.title)}` : undefined).toBe(expected);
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
