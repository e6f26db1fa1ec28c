import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { fr } from 'date-fns/locale';
import { createFormatter } from 'react-dateline/core';
import { dateFns } from 'react-dateline/date-fns';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { INSTANT, rethrow } from '../support/formatters';

test('the function is called once for each call or render, and never at creation', () => {
  const settings = vi.fn(() => ({ timeZone: 'UTC' }));
  const formatter = createFormatter(settings);
  const dates = createStaticComponents(settings, { prePaint: true });
  expect(settings).not.toHaveBeenCalled();

  const uses = [
    ...Object.values(formatter).map((method) => () => method(null)),
    () => formatter.range(INSTANT, INSTANT),
    () => dates.formatter.calendar(INSTANT),
    () => renderToString(<dates.RelativeTime value={INSTANT} timeZone="auto" />),
    () => renderToString(<dates.FormattedDate value={null} />),
  ];
  for (const use of uses) {
    settings.mockClear();
    use();
    expect(settings).toHaveBeenCalledOnce();
  }
});

test("what it throws is the app's, and undefined means the defaults", () => {
  const fail = () => rethrow(new RangeError('no store yet'));
  const dates = createStaticComponents(fail);
  expect(() => createFormatter(fail).date(INSTANT)).toThrow(new RangeError('no store yet'));
  expect(() => renderToString(<dates.FormattedDate value={INSTANT} />)).toThrow('no store yet');
  expect(createFormatter(() => undefined).dateTime(INSTANT)).toBe('Nov 3, 2013, 7:22 PM');
});

test('an async function is reported', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  createFormatter(async () => ({ locale: 'de' })).date(INSTANT);
  expect(logged.mock.lastCall[0].message).toContain('since it is async');
  logged.mockRestore();
});

test('requests that overlap each get their own settings and their own errors', async () => {
  const request = new AsyncLocalStorage();
  const dates = createStaticComponents(() => request.getStore());
  const formatter = createFormatter(() => request.getStore());
  const serve = (locale, timeZone, pause) => {
    const errors = [];
    const settings = { locale, timeZone, fallback: locale, onError: (e) => errors.push(e.code) };
    return request.run(settings, async () => {
      const first = formatter.time(INSTANT);
      await sleep(pause);
      const html = renderToString(<dates.FormattedDate value={INSTANT} format="long" as={null} />);
      await sleep(pause);
      return [first, html, renderToString(<dates.FormattedDate value="soon" />), ...errors];
    });
  };
  expect(
    await Promise.all([
      serve('en-US', 'America/New_York', 6),
      serve('de', 'Europe/Berlin', 1),
      serve('ja', 'Asia/Tokyo', 3),
    ]),
  ).toEqual([
    ['2:22 PM', 'November 3, 2013', 'en-US', 'invalid-value'],
    ['20:22', '3. November 2013', 'de', 'invalid-value'],
    ['4:22', '2013年11月4日', 'ja', 'invalid-value'],
  ]);
});

test('tables that differ in any way are kept apart', () => {
  let settings;
  const { date } = createFormatter(() => ({ onError: rethrow, ...settings }));
  const withDefault = (format) => ({ formats: { date: { default: format } } });
  const year = (offset) => (t) => `${t.year + offset}`;
  const turns = [
    [withDefault('%d'), '03'],
    [withDefault('%m'), '11'],
    [withDefault(year(0)), '2013'],
    [withDefault(year(1)), '2014'],
    [withDefault({ day: '2-digit' }), '03'],
    [withDefault({ day: 'numeric' }), '3'],
    [{ locales: { en: withDefault('%y') } }, '13'],
    [{ ...withDefault({ pattern: dateFns('MMMM'), locale: 'fr' }), locale: fr }, 'novembre'],
    [{}, 'Nov 3, 2013'],
  ];
  for (const [each, text] of [...turns, ...turns]) {
    settings = each;
    expect(date('2013-11-03')).toBe(text);
  }
});

test('equal tables share their work, however many users take turns', () => {
  let user = 0;
  let lookUps = 0;
  // An instance is told from others by identity, so only looking a name up reads it.
  const date = Object.defineProperty(new (class {})(), 'due', { get: () => (lookUps++, '%F') });
  const formatter = createFormatter(() => ({ formats: { date }, now: user, onError: () => {} }));
  for (; user < 1000; user++) expect(formatter.date('2013-11-03', 'due')).toBe('2013-11-03');
  expect(lookUps).toBe(1);
});

test("a change inside one user's formats does not reach another user", () => {
  const create = () => ({ formats: { date: { default: '%F', due: '%d.%m.' } } });
  const first = create();
  let current = first;
  const { date } = createFormatter(() => current);
  date('2013-11-03');
  date('2013-11-03');
  first.formats.date.due = 'changed %F';
  current = create();
  expect(date('2013-11-03', 'due')).toBe('03.11.');
});
