import * as kit from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { INSTANT, NEW_YORK } from '../support/formatters';

const settings = {
  locale: 'fr',
  timeZone: NEW_YORK,
  now: '2013-11-03T19:27:18Z',
  titleFormat: 'long',
  fallback: <i>aucune</i>,
  formats: {
    date: { default: (t) => `T${Math.ceil(t.month / 3)}` },
    relative: { default: 'compact' },
  },
};

test.each([
  ['FormattedDate', { value: INSTANT }, 'T4'],
  ['FormattedTime', { value: INSTANT, as: 'b' }, '14:22'],
  ['FormattedDateTime', { value: INSTANT, format: '%F %R', as: null }, '2013-11-03 14:22'],
  ['RelativeTime', { value: INSTANT, live: true }, '5min'],
  ['CalendarTime', { value: INSTANT }, 'Aujourd’hui à 14:22'],
  ['FormattedDateRange', { start: '2013-01-03', end: '2013-11-07' }, 'T1 – T4'],
  ['FormattedDuration', { value: 205_347, preset: 'clock' }, '3:25'],
  ['Ordinal', { value: 1, gender: 'feminine' }, '1re'],
  ['FormattedDate', { value: null }, 'aucune'],
  ['FormattedDate', { value: null, fallbackAs: 'span' }, 'aucune'],
])("%s with %j has the provider's markup, and calls no hook", (name, given, text) => {
  const props = { ...given, className: 'a' };
  const Live = kit[name];
  // Outside a render, any hook would throw.
  const html = renderToStaticMarkup(createStaticComponents(settings)[name].render(props, null));
  expect(html).toBe(
    renderToStaticMarkup(
      <kit.DateProvider {...settings}>
        <Live {...props} />
      </kit.DateProvider>,
    ),
  );
  expect(html.replace(/<[^>]+>/g, '')).toBe(text);
});

test.each([{}, { timeZone: 'auto' }, { ssr: { timeZone: 'Asia/Tokyo' } }])(
  "with %j, an instant's absolute text ends in UTC",
  (zone) => {
    const onError = vi.fn();
    const { formatter, RelativeTime } = createStaticComponents({
      ...zone,
      now: settings.now,
      onError,
    });
    expect(formatter.dateTime(INSTANT)).toBe('Nov 3, 2013, 7:22 PM UTC');
    expect(formatter.time(INSTANT, '%R %Z')).toBe('19:22 UTC');
    expect(formatter.calendar(INSTANT)).toBe('Today at 7:22 PM UTC');
    expect(formatter.range(INSTANT, '2013-11-03T20:00Z', '%R')).toBe('19:22 – 20:00 UTC');
    expect(formatter.time(INSTANT, 'short', { timeZone: 'Asia/Tokyo' })).toBe('4:22 AM');
    expect(formatter.date('2013-11-03')).toBe('Nov 3, 2013');
    expect(formatter.time('2013-11-03 14:22')).toBe('2:22 PM');
    expect(renderToStaticMarkup(<RelativeTime value={INSTANT} />)).toContain(
      'title="Nov 3, 2013, 7:22 PM UTC">5 minutes ago<',
    );
    expect(onError).not.toHaveBeenCalled();
  },
);

test('"absolute" keeps relative text out of a page that is read later', () => {
  const { formatter } = createStaticComponents({
    timeZone: 'UTC',
    ssr: { relativeTime: 'absolute' },
  });
  expect(formatter.relative(INSTANT)).toBe('Nov 3, 2013');
});
