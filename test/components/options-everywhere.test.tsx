// An option gives the same text wherever it can be written.
import { render, renderHook } from '@testing-library/react';
import * as kit from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';
import { describe, expect, test } from 'vitest';
import { rethrow } from '../support/formatters';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();

const SETTINGS = { timeZone: 'UTC', now: '2026-11-20T12:00Z', onError: rethrow };
const COMPONENTS = {
  duration: 'FormattedDuration',
  calendar: 'CalendarTime',
  range: 'FormattedDateRange',
};

const callWith = (formatter, method, value, options) =>
  method === 'range' ? formatter.range(null, value, options) : formatter[method](value, options);

describe.each([
  ['duration', 5400, { inputUnit: 'seconds', width: 'narrow' }, '1h 30m'],
  ['duration', '114', { inputUnit: 'seconds' }, '1 minute, 54 seconds'],
  ['duration', 3_599_000, { units: ['second'], width: 'narrow', useGrouping: false }, '3599s'],
  ['calendar', '2026-11-20T09:25Z', { separator: ', ' }, 'Today, 9:25 AM'],
  ['range', '2026-11-07', { startFallback: 'Until', separator: ' ' }, 'Until Nov 7, 2026'],
  ['range', '2026-11-07', { startOptional: true }, 'Nov 7, 2026'],
])('the %s of %j with %j', (method, value, options, text) => {
  const json = JSON.stringify({ [method]: { mine: options, stepped: { steps: [options] } } });
  const settings = { ...SETTINGS, formats: JSON.parse(json) };
  const wrapper = (props) => <kit.DateProvider {...settings} {...props} />;
  const values = method === 'range' ? { start: null, end: value } : { value };

  test.each([options, { preset: 'mine' }, { preset: 'stepped' }])('given as %j', (given) => {
    const statics = createStaticComponents(settings);
    const formatters = [
      kit.createFormatter(settings),
      statics.formatter,
      renderHook(kit.useFormatter, { wrapper }).result.current,
    ];
    for (const formatter of formatters)
      expect(callWith(formatter, method, value, given)).toBe(text);

    for (const { [COMPONENTS[method]]: Row } of [kit, statics]) {
      const element = render(<Row {...values} {...given} />, { wrapper }).container.firstChild;
      expect(element.textContent).toBe(text);
      expect(element.getAttributeNames().filter((name) => name !== 'datetime')).toEqual([]);
    }
  });
});

test.each([
  [
    'duration',
    5400,
    { inputUnit: 'second' },
    '5 seconds, 400 milliseconds',
    'Use hours or minutes',
  ],
  ['duration', 'PT3599S', { useGrouping: 'no' }, '3,599 seconds', 'Use true or false'],
  ['calendar', '2026-11-20T09:25Z', { separator: 1 }, 'Today at 9:25 AM', 'Give text'],
  ['range', '2026-11-07', { startFallback: 1, startOptional: true }, 'Nov 7, 2026', 'Give text'],
  ['range', '2026-11-07', { startOptional: 'yes' }, '', 'Use true or false'],
])('in the %s of %j, %j is reported and left out', (method, value, options, text, fix) => {
  const messages = [];
  const formatter = kit.createFormatter({
    ...SETTINGS,
    onError: ({ message }) => messages.push(message),
  });
  expect(callWith(formatter, method, value, options)).toBe(text);
  expect(messages).toEqual([expect.stringContaining(fix)]);
});

test('with both ends missing, a range shows its fallback', () => {
  const row = (
    <kit.FormattedDateRange
      start={null}
      end=""
      startFallback="Until"
      endFallback="on"
      fallback="Any time"
    />
  );
  expect(render(row).container.textContent).toBe('Any time');
});

test('null is the same as leaving a setting out', () => {
  const names =
    'locale formatLocale timeZone inputTimeZone inputDateOrder epochUnit hour12 weekStartsOn';
  const nulls = (list) => Object.fromEntries(list.split(' ').map((name) => [name, null]));
  const more = nulls('formats locales features clockOffset onError element ssr timeZoneCookie');
  const { container } = render(
    <kit.DateProvider locale="en-GB" timeZone="Asia/Tokyo" hour12 onError={rethrow}>
      <kit.DateProvider {...nulls(names)} {...more}>
        <kit.FormattedDateTime value={1383506538000} {...nulls(names)} />
      </kit.DateProvider>
    </kit.DateProvider>,
  );
  expect(container.textContent).toBe('4 Nov 2013, 4:22 am');
});
