import { render, renderHook } from '@testing-library/react';
import * as root from 'react-dateline';
import * as mini from 'react-dateline/mini';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { expectCleanConsole, serve, setViewer } from '../support/react';

expectCleanConsole();

const { DateProvider, FormattedDate, looseValues, patterns, regions } = mini;
const DAY = '2013-11-03';

function shown(children, settings?) {
  const errors = [];
  const { container } = render(
    <DateProvider timeZone="UTC" onError={(error) => errors.push(error)} {...settings}>
      {children}
    </DateProvider>,
  );
  const messages = [...new Set(errors.map(({ code, message }) => `${code}: ${message}`))];
  return { text: container.textContent, messages };
}

const fixFor = (name) =>
  `needs "${name}". Import it from "react-dateline/mini", and give the provider or the settings features={[${name}]}.`;

describe('features', () => {
  const CASES = [
    [
      patterns,
      { value: DAY, format: '%b %o' },
      'Nov 3rd',
      'Nov 3, 2013',
      `invalid-format: The format "%b %o" ${fixFor('patterns')}`,
    ],
    [
      looseValues,
      { value: '3 Nov 2013' },
      'Nov 3, 2013',
      '',
      `invalid-value: "3 Nov 2013" is not a Date, an epoch number or ISO text. Any other value ${fixFor('looseValues')}`,
    ],
    [
      regions,
      { value: DAY, format: 'short', formatLocale: 'de' },
      '03.11.13',
      '11/3/13',
      `invalid-locale: A formatLocale in another language ${fixFor('regions')}`,
    ],
  ];

  test.each(CASES)(
    'case %#: one that is missing is reported with its fix',
    (feature, props, text, without, message) => {
      const row = <FormattedDate {...props} />;
      expect(shown(row, { features: [feature] })).toEqual({ text, messages: [] });
      const others = [patterns, looseValues, regions].filter((each) => each !== feature);
      expect(shown(row, { features: others })).toEqual({ text: without, messages: [message] });
    },
  );

  test.each(CASES)(
    "case %#: a root component brings its own, and does not lend them to mini's",
    (_, props, text, without, message) => {
      const rows = [root.FormattedDate, FormattedDate, root.FormattedDate].map((Row, key) => (
        <Row key={key} {...props} />
      ));
      expect(shown(rows)).toEqual({ text: text + without + text, messages: [message] });
    },
  );

  test.each([
    ['a name', 'due'],
    ['a frozen object', Object.freeze({ pattern: '%b %o' })],
  ])('a pattern that a root component compiled for %s is not shared', (_, format) => {
    const rows = [root.FormattedDate, FormattedDate].map((Row, key) => (
      <Row key={key} value={DAY} format={format} />
    ));
    expect(shown(rows, { formats: { date: { due: '%b %o' } } }).text).toBe('Nov 3rdNov 3, 2013');
  });

  test('a wording needs patterns', () => {
    const row = (
      <mini.RelativeTime value="2013-11-03T11:55Z" now="2013-11-03T12:00Z" wording={() => 'soon'} />
    );
    expect(shown(row, { features: [patterns] }).text).toBe('soon');
    expect(shown(row)).toEqual({
      text: '5 minutes ago',
      messages: [`invalid-format: A wording ${fixFor('patterns')}`],
    });
  });

  test("a nested provider adds to its parent's", () => {
    const inner = (
      <DateProvider features={[looseValues]}>
        <FormattedDate value="3 Nov 2013" format="%b %o" />
      </DateProvider>
    );
    expect(shown(inner, { features: [patterns] })).toEqual({ text: 'Nov 3rd', messages: [] });
  });

  test.each([['patterns'], [mini.relativeMethod], [undefined]])(
    '%o in the list is reported, and the others stay',
    (stray) => {
      const { text, messages } = shown(<FormattedDate value={DAY} format="%F" />, {
        features: [stray, patterns],
      });
      expect(text).toBe(DAY);
      expect(messages).toEqual([
        expect.stringContaining('is not a feature. Import patterns, looseValues or regions'),
      ]);
    },
  );

  test('the root takes the setting, and one provider serves both entries', () => {
    expect(root.DateProvider).toBe(DateProvider);
    const settings = { features: [patterns], onError: expect.unreachable };
    expect(root.createFormatter(settings).date('3 Nov 2013', '%F')).toBe(DAY);
    expect(root.createFormatter(JSON.parse(JSON.stringify(settings))).date(DAY, '%b')).toBe('Nov');
  });

  test('a standalone function needs only looseValues', () => {
    expect(mini.strftime(DAY, '%b %o', { formatLocale: 'de' })).toBe('Nov 3rd');
    expect(() => mini.strftime('3 Nov 2013', '%F')).toThrow('needs "looseValues"');
    expect(mini.strftime('3 Nov 2013', '%F', { features: [looseValues] })).toBe(DAY);
    expect(root.describeTimeZone('Europe/Paris', { at: '17 June 2026' }).offset).toBe('+02:00');
    expect(mini.weekdayNames({ formatLocale: 'de' })[0]).toBe('Monday');
    expect(mini.resolveDateSettings({ formatLocale: 'de' }).dateOrder).toBe('DMY');
  });

  test('a page of both entries hydrates under PrePaint, with the markup of the root', () => {
    const page = (First, Second) => (
      <DateProvider features={[patterns]}>
        <mini.PrePaint>
          <p>
            <First value="2013-11-03T19:22Z" format="%b %o" />
            <Second value="2013-11-03T19:22Z" />
          </p>
        </mini.PrePaint>
      </DateProvider>
    );
    expect(renderToString(page(FormattedDate, FormattedDate))).toBe(
      renderToString(page(root.FormattedDate, root.FormattedDate)),
    );
    const { container, hydrate } = serve(page(FormattedDate, root.FormattedDate));
    setViewer('Asia/Tokyo');
    hydrate();
    expect(container.querySelector('p').textContent).toBe('Nov 4thNov 4, 2013');
  });
});

describe('methods', () => {
  test.each([
    ['relativeMethod', ['relative']],
    ['calendarMethod', ['calendar']],
    ['rangeMethod', ['range']],
    ['durationMethod', ['duration']],
    ['elapsedMethod', ['elapsed']],
    ['countdownMethod', ['countdown']],
    ['ordinalMethod', ['ordinal']],
    ['partsMethods', ['dateParts', 'timeParts', 'dateTimeParts']],
  ])('%s adds %j and no other', (name, added) => {
    const wanted = ['date', 'time', 'dateTime', ...added];
    expect(Object.keys(mini.createFormatter({}, [mini[name]]))).toEqual(wanted);
    expect(Object.keys(renderHook(() => mini.useFormatter([mini[name]])).result.current)).toEqual(
      wanted,
    );
  });

  test('with inline lists, the formatter is the same object until its results change', () => {
    const seen = [];
    function Probe({ method }) {
      seen.push(mini.useFormatter([method]));
    }
    const page = (locale, method = mini.rangeMethod) => (
      <DateProvider locale={locale} features={[patterns]}>
        <Probe method={method} />
      </DateProvider>
    );
    const { rerender } = render(page('en'));
    rerender(page('en'));
    expect(seen[1]).toBe(seen[0]);
    rerender(page('en', mini.ordinalMethod));
    expect(seen.at(-1).ordinal(2)).toBe('2nd');
    rerender(page('de'));
    expect(seen.at(-1).date(DAY, '%A')).toBe('Sonntag');
    expect(seen[0].date(DAY, '%A')).toBe('Sunday');
  });

  test.each([['relative'], [patterns], [undefined]])(
    '%o in the list is reported, and the others stay',
    (stray) => {
      const onError = vi.fn();
      expect(mini.createFormatter({ onError }, [stray, mini.ordinalMethod]).ordinal(2)).toBe('2nd');
      expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
        expect.stringContaining('is not a method. Import one such as relativeMethod'),
      ]);
    },
  );
});
