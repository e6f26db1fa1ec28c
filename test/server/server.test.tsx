import { readdirSync, readFileSync } from 'node:fs';
import {
  CalendarTime,
  DateProvider,
  FormattedDate,
  FormattedDateRange,
  FormattedDateTime,
  RelativeTime,
} from 'react-dateline';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';

afterEach(() => vi.useRealTimers());

test('with no provider, a server prints UTC and en-US', () => {
  expect(renderToString(<FormattedDateTime value={INSTANT} locale="auto" />)).toBe(
    '<time dateTime="2013-11-03T19:22:18.000Z">Nov 3, 2013, 7:22 PM</time>',
  );
});

test('with "absolute", nothing reads the clock', () => {
  const reads = [];
  const RealDate = Date;
  vi.stubGlobal(
    'Date',
    new Proxy(RealDate, {
      construct: (target, args) => (args.length || reads.push('new Date()'), new target(...args)),
      get: (target, name) => (name === 'now' ? () => reads.push('Date.now()') : target[name]),
    }),
  );
  const render = (ssr) =>
    renderToString(
      <DateProvider ssr={ssr} timeZone="Europe/Oslo" locale="nb">
        <FormattedDate value="3 Nov 2013" format="%B %Z" />
        <FormattedDateRange start={INSTANT} end="2014" />
        <RelativeTime value={INSTANT} />
        <CalendarTime value={INSTANT} />
      </DateProvider>,
    );
  render({ relativeTime: 'absolute' });
  const whenAbsolute = [...reads];
  render({});
  vi.unstubAllGlobals();
  expect(whenAbsolute).toEqual([]);
  expect(reads).toEqual(['Date.now()', 'Date.now()']);
});

test('a misspelt ssr.relativeTime is reported', () => {
  const onError = vi.fn();
  const html = renderToString(
    <DateProvider ssr={{ relativeTime: 'static' }} now={INSTANT} onError={onError}>
      <RelativeTime value={INSTANT} as={null} />
    </DateProvider>,
  );
  expect(html).toBe('now');
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    '"static" is not a relativeTime. Use relative or absolute.',
  ]);
});

test("'use client' is on every file that calls a hook, and on no entry point", () => {
  const root = new URL('../../src/', import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const having = (pattern) =>
    files.filter((file) => pattern.test(readFileSync(new URL(file, root), 'utf8')));
  expect(having(/^'use client'/)).toEqual(having(/^(?! \*).*\buse[A-Z]\w+[(<]/m));
  expect(having(/^'use client'/).length).toBeGreaterThan(10);
});
