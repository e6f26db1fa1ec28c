import { DateProvider, FormattedDate } from 'react-dateline';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { INSTANT, outcome } from '../support/formatters';

const MISTAKES = [
  [{ timezone: 'UTC' }, 'invalid-time-zone', '"timezone" is not an option. Write timeZone.'],
  [{ timezone: 'UTC', timeZone: undefined }, 'invalid-time-zone', 'Write timeZone.'],
  [{ timeZoneName: 'shortOffset' }, 'invalid-format', '{ timeZoneName: "shortOffset" }'],
  [{ inputTimezone: 'UTC' }, 'invalid-time-zone', 'Write inputTimeZone.'],
  [{ month: 'short' }, 'invalid-format', 'Give it in the format: { month: "short" }.'],
  [{ timeStyle: 'medium' }, 'invalid-format', '{ timeStyle: "medium" }'],
  [{ hourCycle: 'h23' }, 'invalid-format', '{ hourCycle: "h23" }'],
  [{ timeZone: 0 }, 'invalid-time-zone', '0 is not a time zone. Use an IANA name'],
  [{ inputTimeZone: 0 }, 'invalid-time-zone', '0 is not a time zone.'],
];

test.each(MISTAKES)('the call option %j is reported once, and left out', (options, code, fix) => {
  for (const [call, text] of [
    [(f) => f.dateTime(INSTANT, undefined, options), 'Nov 3, 2013, 2:22 PM'],
    [(f) => f.calendar(INSTANT, options), 'Today at 2:22 PM'],
  ]) {
    expect(outcome(call, { now: INSTANT })).toMatchObject({
      text,
      codes: [code],
      message: expect.stringContaining(fix),
    });
  }
});

function codesOf(providerProps, props) {
  const codes = [];
  renderToString(
    <DateProvider {...providerProps} onError={({ code }) => codes.push(code)}>
      <FormattedDate value="2013-11-03" as={null} {...props} />
    </DateProvider>,
  );
  return codes;
}

test('so is such a prop or setting', () => {
  expect(codesOf({}, { month: 'long' })).toEqual(['invalid-format']);
  expect(codesOf({}, { as: 'my-date', timezone: 'Asia/Tokyo' })).toEqual(['invalid-time-zone']);
  expect(codesOf({ timezone: 'UTC' }, {})).toEqual(['invalid-time-zone']);
});

test.each([
  { id: 'due', size: 'short', month: 11, year: '2013', day: 'Sunday' },
  { timezone: 'Berlin', timeZone: 'Europe/Berlin' },
  { timezone: null },
  { timeZone: false },
  { as: () => null, month: 'short', timezone: 'UTC' },
])("what may be the app's own stays silent: %j", (props) => {
  expect(codesOf({}, props)).toEqual([]);
});

const STEPS = [{ within: 'day', time: 'short' }];

test.each([
  [{ steps: STEPS }, '"steps" does nothing on a plain date. Use <RelativeTime> or <CalendarTime>'],
  [{ preset: 'compact' }, '"preset" does nothing on a plain date. Use <RelativeTime> or <Cal'],
  [{ threshold: { days: 7 } }, '"threshold" does nothing on a plain date. Use <RelativeTime>, or'],
  [{ wording: () => 'soon' }, '"wording" does nothing on a plain date'],
])('%j on a plain date is reported, and stays off the DOM', (props, message) => {
  const errors = [];
  const html = renderToString(
    <DateProvider onError={(error) => errors.push(error.message)}>
      <FormattedDate value="2013-11-03" {...props} />
    </DateProvider>,
  );
  expect(html).toBe('<time dateTime="2013-11-03">Nov 3, 2013</time>');
  expect(errors).toEqual([expect.stringContaining(message)]);
  for (const method of ['date', 'dateParts'])
    expect(outcome((f) => f[method](INSTANT, 'long', props)).message).toContain(message);
});

test("an app's own component still gets such a prop", () => {
  const Text = ({ preset, children }) => <b className={preset}>{children}</b>;
  expect(renderToString(<FormattedDate value="2013" as={Text} preset="bold" />)).toBe(
    '<b class="bold">2013</b>',
  );
  expect(codesOf({}, { as: Text, preset: 'bold' })).toEqual([]);
});
