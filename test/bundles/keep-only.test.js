// Each build is the source as esbuild bundles it with the constants of keepOnly.
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { createElement } from 'react';
import * as whole from 'react-dateline';
import { keepOnly } from 'react-dateline/build';
import { renderToString } from 'react-dom/server';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import * as cases from '../support/draw.js';

// prettier-ignore
const PARTS = ['patterns', 'looseValues', 'regions', 'relative', 'calendar', 'ranges', 'durations',
  'parts', 'ordinals'];

function build(parts) {
  const { outputFiles } = buildSync({
    entryPoints: ['src/index.ts'],
    define: keepOnly(parts),
    ...{ bundle: true, minify: true, format: 'cjs', external: ['react'], write: false },
  });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

function run(kit, settings, method, args) {
  const errors = [];
  const formatter = kit.createFormatter({ ...settings, onError: (error) => errors.push(error) });
  return { text: formatter[method](...args), messages: errors.map(({ message }) => message) };
}

/** A call, the parts that it needs, and what it comes to with only some of them. */
function drawCall(draw) {
  const { pick, some, random } = draw;
  const method = pick(
    ...['date', 'time', 'dateTime', 'dateTimeParts', 'relative', 'calendar', 'range'],
    ...['date', 'dateTime', 'duration', 'elapsed', 'countdown', 'ordinal'],
  );
  const [ownPart] = Object.entries({
    parts: /Parts/,
    ranges: /range/,
    durations: /duration|elapsed|countdown/,
    ordinals: /ordinal/,
    relative: /relative/,
    calendar: /calendar/,
  }).find(([, methods]) => methods.test(method)) ?? [undefined];
  const needs = [
    ownPart,
    !/duration|ordinal/.test(method) && random() < 0.2 && 'looseValues',
    !/duration|ordinal|elapsed|countdown/.test(method) && random() < 0.25 && 'patterns',
    random() < 0.2 && 'regions',
  ].filter(Boolean);

  const at = draw.instant();
  const kinds = { time: ['instant', 'time'], date: ['instant', 'date', 'part'] }[method];
  const value = needs.includes('looseValues')
    ? cases.looseValue(draw, at)
    : cases.usualValue(draw, at, method === 'range' ? ['instant'] : kinds);
  const end = at + 86_400_000 + draw.length();
  const [pattern, intl] = [pick(...cases.PATTERNS), pick(...cases.INTL_FORMATS)];
  const options = some(cases.OPTIONS[method] ?? cases.OPTIONS.duration, 0.2);
  const [locale, timeZone] = [pick(...cases.LOCALES), pick(...cases.ZONES)];
  const ownRegion = locale === 'en-US' ? 'en-AU' : undefined;

  function withOnly(parts) {
    const has = (part) => needs.includes(part) && parts.includes(part);
    // The default format stands in for a pattern that is left out, in the zone that that is pinned to.
    const standIn = pattern.timeZone && { timeZone: pattern.timeZone };
    const format = needs.includes('patterns') ? (has('patterns') ? pattern : standIn) : intl;
    // Steps and thresholds would keep a wording from being asked.
    const words = needs.includes('patterns')
      ? { wording: has('patterns') ? (t) => `on day ${t.day}` : undefined }
      : options;
    const args = {
      relative: [value, words],
      calendar: [value, words],
      range: [value, end, format, { ...options, steps: undefined }],
      duration: [end - at, options],
      elapsed: [value, end, options],
      countdown: [value, options],
      ordinal: [at % 1000],
    }[method] ?? [value, format];
    const formatLocale = has('regions') ? 'sv-SE' : needs.includes('regions') ? '' : ownRegion;
    return [{ locale, formatLocale, timeZone, now: cases.NOW }, method, args];
  }
  return { needs, withOnly };
}

test.each([[[]], ...PARTS.map((part) => [[part]]), [['relative', 'patterns']], [PARTS]])(
  'keepOnly(%j) gives the same text for what it keeps, and names the part for all else',
  (parts) => {
    const kit = build(parts);
    const draw = cases.createDraw(27);
    const named = new Set();
    let same = 0;
    for (let count = 0; count < 1000; count++) {
      const { needs, withOnly } = drawCall(draw);
      const call = withOnly(PARTS);
      const result = run(kit, ...call);
      const missing = needs.filter((part) => !parts.includes(part));
      if (!missing.length) {
        expect(result, JSON.stringify(call)).toEqual(run(whole, ...call));
        // The two builds would also agree if both were empty.
        if (!result.messages.length) expect(result.text, JSON.stringify(call)).not.toHaveLength(0);
        same++;
        continue;
      }
      // A value that does not suit its method is refused before any format is looked at.
      if (run(whole, ...call).messages.length) continue;
      const reported = missing.filter((part) => result.messages.join().includes(`needs "${part}"`));
      expect(reported, JSON.stringify(call)).not.toEqual([]);
      reported.forEach((part) => named.add(part));
      // Formats and regions are left out as bad ones are. With any other part missing there is no text.
      const hasText = missing.every((part) => part === 'patterns' || part === 'regions');
      if (hasText) expect(result.text).toEqual(run(whole, ...withOnly(parts)).text);
      else expect(result.text).toHaveLength(0);
    }
    expect(same).toBeGreaterThan(100);
    expect([...named].sort()).toEqual(PARTS.filter((part) => !parts.includes(part)).sort());
  },
);

describe('with no part kept', () => {
  const kit = build([]);
  const show = (value) =>
    run(kit, { timeZone: 'UTC', locale: 'sv' }, 'dateTime', [
      value,
      { dateStyle: 'short', timeStyle: 'medium' },
    ]);

  test.each([
    '2013-11-03T19:22:18Z',
    '2013-11-03t19:22:18z',
    ' 2013-11-03 19:22:18\n',
    '2013-11-03 19:22:18,5',
    '2013-11-03 14:22:18.123456-05',
    '2013-11-03 20:22:18.1234567 +01:00',
    '2013-11-03 14:26:16-04:56:02',
    '+002013-11-03T19:22:18.000Z',
    '20131103T202218+0100',
    '2013-11-03T20:22:18[Europe/Paris]',
    Temporal.ZonedDateTime.from('2013-11-03T20:22:18[Europe/Paris][u-ca=gregory]'),
    Temporal.PlainDateTime.from('2013-11-03T19:22:18'),
    1_383_506_538_000n,
  ])('%o is read', (value) => {
    expect(show(value)).toEqual({ text: '2013-11-03 19:22:18', messages: [] });
  });

  test("Temporal's parts of dates are read", () => {
    const { date } = kit.createFormatter();
    expect(date(Temporal.PlainMonthDay.from('05-12'))).toBe('May 12');
    expect(date(Temporal.PlainYearMonth.from('2010-06'))).toBe('Jun 2010');
    expect(date(Temporal.PlainDate.from('2013-11-03[u-ca=gregory]'))).toBe('Nov 3, 2013');
  });

  test('an ISO date that does not exist is not blamed on the build', () => {
    expect(show('2013-02-30').messages).toEqual([expect.stringContaining('that exists')]);
  });

  test('what is imported by name brings its own kind of text', () => {
    const text = (name, props) =>
      renderToString(
        createElement(
          kit.DateProvider,
          { now: '2013-11-03T12:00Z', timeZone: 'UTC', onError: expect.unreachable },
          createElement(kit[name], { ...props, as: null }),
        ),
      );
    expect(text('RelativeTime', { value: '2013-11-03T11:55Z', preset: 'compact' })).toBe('5m');
    expect(text('CalendarTime', { value: '2013-11-02T14:22Z' })).toBe('Yesterday at 2:22 PM');
    expect(text('FormattedDateRange', { start: '2013-11-03', end: '2013-11-07' })).toBe(
      'Nov 3 – 7, 2013',
    );
    expect(text('FormattedDuration', { value: '01:30:00' })).toBe('1 hour, 30 minutes');
    expect(text('Countdown', { end: '2013-11-03T12:05Z' })).toBe('5 minutes');
    expect(text('Ordinal', { value: 22 })).toBe('22nd');
    expect(kit.strftime('2013-11-03T19:22Z', '%b %o %Z', { timeZone: 'UTC' })).toBe('Nov 3rd UTC');
    expect(kit.strptime('3 Nov 2013', '%d %b %Y')).toBe('2013-11-03');
  });

  test('a pattern that is left out keeps its pinned zone', () => {
    const args = [new Date('1990-10-15'), { pattern: '%b %-d', timeZone: 'UTC' }];
    expect(run(kit, { timeZone: 'America/Los_Angeles' }, 'date', args).text).toBe('Oct 15, 1990');
  });

  test('the settings, names and zones can be read', () => {
    const settings = kit.resolveDateSettings({ locale: 'de', timeZone: 'UTC' });
    expect(settings).toMatchObject({ hour12: false, weekStartsOn: 1, dateOrder: 'DMY' });
    expect(kit.weekdayNames({ ...settings, width: 'short' })[0]).toBe('Mo');
    expect(kit.monthNames(settings)[2]).toBe('März');
    expect(kit.describeTimeZone('Europe/Paris', { at: '2026-06-17' }).abbreviation).toBe('CEST');
  });

  test('a format that is left out is named in the report', () => {
    const { messages } = run(kit, {}, 'date', ['2013-11-03', '%b %o']);
    expect(messages).toEqual([expect.stringMatching(/^The format "%b %o" needs "patterns"/)]);
    const named = run(kit, {}, 'dateTime', ['2013-11-03T19:22Z', 'iso8601']);
    expect(named.messages).toEqual([expect.stringMatching(/^The format "iso8601" needs/)]);
  });

  test('the reports say what to do', () => {
    expect(run(kit, {}, 'relative', [0]).messages).toEqual([
      'This method of the formatter needs "relative", which this build leaves out. Add it to keepOnly().',
    ]);
    expect(show('Nov 3, 2013').messages).toEqual([
      '"Nov 3, 2013" is not a Date, an epoch number or ISO text. Any other value needs "looseValues", which this build leaves out. Add it to keepOnly().',
    ]);
  });
});

test('an unknown name throws, and lists the parts', () => {
  expect(() => keepOnly(['range'])).toThrow(
    `"range" is not a part of react-dateline. The parts are: ${PARTS.join(', ')}.`,
  );
  expect(() => keepOnly('relative')).toThrow('takes a list of parts');
  expect(keepOnly(PARTS)).toEqual({});
});
