import { render } from '@testing-library/react';
import { memo } from 'react';
import { DateProvider, FormattedDate, FormattedTime, useFormatter } from 'react-dateline';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { INSTANT } from '../support/formatters';
import { setViewer, expectCleanConsole } from '../support/react';

expectCleanConsole();

const text = (page) => render(page).container.textContent;

test('a nested provider inherits what it does not set, name by name', () => {
  const onError = vi.fn();
  const outer = { date: { default: '%B', a: 'outer a %H', b: 'outer b %H', c: 'outer c %H' } };
  const page = (
    <DateProvider locale="fr" timeZone="UTC" formats={outer} fallback="none" onError={onError}>
      <DateProvider
        timeZone="+01"
        locale={undefined}
        formats={{ date: { a: 'inner a %H', c: 'c' } }}
      >
        {[undefined, 'a', 'b', 'c'].map((format, key) => (
          <p key={key}>
            <FormattedDate value={INSTANT} format={format} />|
          </p>
        ))}
        <FormattedDate value="soon" />
      </DateProvider>
    </DateProvider>
  );
  expect(text(page)).toBe('novembre|inner a 20|outer b 20|outer c 20|none');
  expect(onError).toHaveBeenCalledOnce();
});

test("a nearer provider's formats beat a farther one's for the locale", () => {
  const page = (
    <DateProvider locale="fr" locales={{ fr: { formats: { date: { default: 'far %Y' } } } }}>
      <DateProvider formats={{ date: { default: 'near %Y' } }}>
        <FormattedDate value="2013" />
      </DateProvider>
    </DateProvider>
  );
  expect(text(page)).toBe('near 2013');
});

describe('useFormatter', () => {
  const quarter = (t) => `Q${Math.ceil(t.month / 3)}`;

  function setUp() {
    const seen = [];
    const Reader = memo(function Reader() {
      seen.push(useFormatter());
      return <FormattedDate value={null} />;
    });
    const page = (props?) => (
      <DateProvider
        timeZone="UTC"
        now={new Date(0)}
        formats={{ date: { default: { month: 'long' }, quarter } }}
        ssr={{ now: Math.random() }}
        fallback={<i>none</i>}
        onError={() => {}}
        {...props}
      >
        <Reader />
      </DateProvider>
    );
    const { rerender, container } = render(page());
    return { seen, container, update: (props?) => rerender(page(props)) };
  }

  test('equal inline settings, a new onError and a new fallback render no reader again', () => {
    const { seen, update, container } = setUp();
    const onError = vi.fn();
    update();
    update({ fallback: 'nothing', onError });
    expect(seen).toHaveLength(1);
    expect(container.textContent).toBe('nothing');
    seen[0].date('soon');
    expect(onError).toHaveBeenCalledOnce();
  });

  test.each([
    [{ locale: 'fr' }, 'novembre'],
    [{ now: new Date(1) }, 'November'],
    [{ formats: { date: { default: { month: 'short' }, quarter } } }, 'Nov'],
    [{ formats: { date: { default: { month: 'long' }, quarter: (t) => quarter(t) } } }, 'November'],
  ])('%o gives a new formatter', (props, month) => {
    const { seen, update } = setUp();
    update(props);
    expect(new Set(seen).size).toBe(2);
    expect(seen.at(-1).date(INSTANT)).toBe(month);
  });
});

describe('"auto"', () => {
  const page = (
    <DateProvider locale="auto" timeZoneCookie="tz">
      <FormattedTime value={INSTANT} />
    </DateProvider>
  );

  test("is the viewer's from the first render, and the cookie stores the zone", () => {
    setViewer('Asia/Tokyo', 'de-DE');
    const setCookie = vi.spyOn(document, 'cookie', 'set');
    expect(text(page)).toBe('04:22');
    expect(setCookie.mock.calls).toEqual([
      ['tz=Asia%2FTokyo; Path=/; Max-Age=31536000; SameSite=Lax'],
    ]);
  });

  test('is UTC and en-US, unreported, when the browser gives nonsense', () => {
    setViewer('Etc/Unknown', 'en-US@posix');
    expect(text(page)).toBe('7:22 PM');
  });

  test('works where cookies are forbidden', () => {
    setViewer('UTC');
    vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {
      throw new Error('sandboxed');
    });
    expect(text(page)).toBe('7:22 PM');
  });
});

test('an onError that throws reaches React', () => {
  console.error.mockImplementation(() => {});
  const quiet = (event) => event.preventDefault();
  window.addEventListener('error', quiet);
  onTestFinished(() => window.removeEventListener('error', quiet));
  const strict = (error) => {
    throw error;
  };
  const page = (
    <DateProvider onError={strict}>
      <FormattedDate value="soon" />
    </DateProvider>
  );
  expect(() => render(page)).toThrow('"soon" is not a date');
  console.error.mockClear();
});

test('a fallback whose props are not plain data is compared by identity', () => {
  const Label = ({ words }) => words.get('none');
  const page = (word) => (
    <DateProvider fallback={<Label words={new Map([['none', word]])} big={{ toJSON: () => 1n }} />}>
      <FormattedDate value={null} />
    </DateProvider>
  );
  const { container, rerender } = render(page('none'));
  rerender(page('aucun'));
  expect(container.textContent).toBe('aucun');
});
