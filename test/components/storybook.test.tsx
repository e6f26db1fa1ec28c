import { act, fireEvent, render, within } from '@testing-library/react';
import { fr } from 'date-fns/locale';
import { DateProvider, FormattedDateTime, RelativeTime, useDateSettings } from 'react-dateline';
import { createDatePreview, FormatGallery } from 'react-dateline/storybook';
import { expect, onTestFinished, test, vi } from 'vitest';
import { INSTANT, NEW_YORK } from '../support/formatters';
import { expectCleanConsole } from '../support/react';

expectCleanConsole();

const settings = { locale: 'en-GB', timeZone: NEW_YORK, now: '2013-11-03T19:27:18Z' };
const Story = () => (
  <>
    <FormattedDateTime value={INSTANT} />|<RelativeTime value={INSTANT} />
  </>
);

test.each([
  [{}, '3 Nov 2013, 14:22|5 minutes ago'],
  [{ locale: 'de', timeZone: 'Asia/Tokyo' }, '04.11.2013, 04:22|vor 5 Minuten'],
  [{ hours: '12' }, '3 Nov 2013, 02:22 pm|5 minutes ago'],
  [{ clock: 'running' }, '3 Nov 2013, 14:22|2 hours ago'],
])('the toolbar at %j gives %s', (globals, text) => {
  vi.useFakeTimers({ now: Date.parse('2013-11-03T21:30Z'), toFake: ['Date'] });
  const { decorators, initialGlobals } = createDatePreview(settings);
  const { container } = render(
    decorators[0](Story, { globals: { ...initialGlobals, ...globals } }),
  );
  expect(container.textContent.replace('02:22', '2:22')).toBe(text.replace('02:22', '2:22'));
});

test("the menus start with the settings' own choices", () => {
  const { globalTypes, initialGlobals } = createDatePreview(
    { locale: fr, hour12: false },
    { locales: ['de', 'fr'], timeZones: ['UTC'] },
  );
  const values = (name) => globalTypes[name].toolbar.items.map(({ value }) => value);
  expect(initialGlobals).toEqual({ locale: 'fr', timeZone: 'auto', hours: '24', clock: 'running' });
  expect([values('locale'), values('timeZone')]).toEqual([
    ['fr', 'de'],
    ['auto', 'UTC'],
  ]);
});

test('the gallery shows the formats and presets of every provider above it, and copies their JSX', async () => {
  const writeText = vi.fn();
  navigator.clipboard = { writeText };
  onTestFinished(() => delete navigator.clipboard);
  const { getByRole } = render(
    <DateProvider {...settings} formats={{ date: { due: '%a %o', broken: { mont: 'long' } } }}>
      <DateProvider locales={{ en: { formats: { relative: { brief: { width: 'narrow' } } } } }}>
        <FormatGallery />
      </DateProvider>
    </DateProvider>,
  );
  const row = (table, name) =>
    within(getByRole('table', { name: table }))
      .getByText(name, { selector: 'th code' })
      .closest('tr');
  expect(row('date', 'due').cells[1].textContent).toBe('Sun 3rd');
  expect(row('date', 'broken').textContent).toContain('no option "mont"');
  expect(row('relative', 'brief').textContent).toContain(
    '<RelativeTime value={value} preset="brief" />',
  );
  expect(row('duration', 'clock').cells[1].textContent).toBe('0:073:251:03:2526:00:00');

  fireEvent.click(within(row('date', 'due')).getByRole('button'));
  await within(row('date', 'due')).findByText('Copied');
  expect(writeText).toHaveBeenCalledWith('<FormattedDate value={value} format="due" />');
});

test('the gallery says which moment its results are for, and has ranges and presets for spans', () => {
  const { getByRole } = render(
    <DateProvider
      {...settings}
      locale="en-US"
      formats={{ duration: { age: { units: ['year', 'hour'] } } }}
    >
      <FormatGallery />
    </DateProvider>,
  );
  const text = (name) => getByRole('table', { name }).textContent;
  expect(text('date')).toContain('for Nov 3, 2013, 2:27:18 PM EST');
  expect(text('range')).toContain('Nov 3, 2013, 10:00 PM – 1:00 AM');
  expect(text('duration')).toContain('26 hours<ElapsedTime start={start} preset="age" />');
});

test("the toolbar switches the region, which starts as the settings' own", () => {
  const { decorators, initialGlobals } = createDatePreview({
    ...settings,
    locale: 'en-US',
    formatLocale: 'de',
  });
  const text = (globals) =>
    render(decorators[0](Story, { globals })).container.firstChild.textContent;
  expect([initialGlobals, { formatLocale: 'ja-JP' }, { formatLocale: 'locale' }].map(text)).toEqual(
    ['3 Nov 2013, 14:22', 'Nov 3, 2013, 14:22', 'Nov 3, 2013, 2:22 PM'],
  );
});

test("the menus' values are safe in a URL, and a story gets what they stand for", () => {
  const timeZones = ['Asia/Tokyo', 'Etc/GMT+5', 'Etc/GMT-5', '+05:30', '-03:00'];
  const { decorators, globalTypes } = createDatePreview(settings, { timeZones });
  const values = (name) => globalTypes[name].toolbar.items.slice(1).map(({ value }) => value);
  const Chosen = ({ globals }) => `${useDateSettings().timeZone} ${globals.timeZone}`;
  const shown = values('timeZone').map(
    (timeZone) => render(decorators[0](Chosen, { globals: { timeZone } })).container.textContent,
  );
  expect(shown).toEqual(timeZones.map((zone) => `${zone} ${zone}`));
  // Storybook drops other characters from a URL, and reads digits back as a number.
  for (const value of [...values('timeZone'), ...values('hours')])
    expect(value).toMatch(/^(?!-?\d+$)[\w-]+$/);
});

test('a running clock starts at a wall-clock present in its inputTimeZone', () => {
  const now = { now: '2013-11-03 19:27:18', inputTimeZone: 'UTC', timeZone: 'Asia/Tokyo' };
  const { decorators } = createDatePreview({ ...settings, ...now }, { clockRunsFrom: 'now' });
  const { container } = render(decorators[0](Story, { globals: { clock: 'running' } }));
  expect(container.textContent).toContain('|5 minutes ago');
});

test('with clockRunsFrom "now", the running clock starts at the frozen present', () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  const { decorators } = createDatePreview(settings, { clockRunsFrom: 'now' });
  const { container, rerender } = render(decorators[0](Story, { globals: {} }));
  act(() => vi.advanceTimersByTime(3_600_000));
  rerender(decorators[0](Story, { globals: { clock: 'running' } }));
  expect(container.textContent).toContain('|5 minutes ago');
  act(() => vi.advanceTimersByTime(61_000));
  expect(container.textContent).toContain('|6 minutes ago');
});

test('a story gets the locale and the region as the app listed them', () => {
  const names = ['sr_RS@latin', 'de_DE.UTF-8'];
  const { decorators, globalTypes, initialGlobals } = createDatePreview(settings, {
    locales: names,
    formatLocales: names,
  });
  const Chosen = ({ globals }) => `${globals.locale} ${globals.formatLocale} ${globals.theme}`;
  const shown = (globals) => render(decorators[0](Chosen, { globals })).container.textContent;
  const stored = (name, index) => globalTypes[name].toolbar.items[index].value;
  expect(
    shown({ locale: stored('locale', 1), formatLocale: stored('formatLocale', 2), theme: 'dark' }),
  ).toBe('sr_RS@latin de_DE.UTF-8 dark');
  expect(shown(initialGlobals)).toBe('en-GB undefined undefined');
});

test.each(['2013-11-03T19:27:18Z', '2013-11-03 14:27:18'])(
  'a clock that runs from %s goes on through a change of zone',
  (now) => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
    const { decorators } = createDatePreview({ ...settings, now }, { clockRunsFrom: 'now' });
    const inZone = (timeZone) => decorators[0](Story, { globals: { clock: 'running', timeZone } });
    const { container, rerender } = render(inZone(NEW_YORK));
    act(() => vi.advanceTimersByTime(120_000));
    rerender(inZone('Europe/Paris'));
    expect(container.textContent).toBe('3 Nov 2013, 20:22|7 minutes ago');
  },
);

test("on a Docs page, the link to a new tab has the toolbar's changes, an app's own included", () => {
  const { getByRole, getByTestId } = render(
    <div className="sbdocs-preview">
      <a aria-label="Open canvas in new tab" href="iframe.html?id=button--primary" />
      <div data-testid="canvas" />
    </div>,
  );
  const { decorators, initialGlobals } = createDatePreview(settings);
  function queryAfter(changes) {
    const globals = { ...initialGlobals, ...changes };
    const canvasElement = getByTestId('canvas');
    render(decorators[0](Story, { globals, userGlobals: globals, initialGlobals, canvasElement }));
    return Object.fromEntries(new URL(getByRole('link').href).searchParams);
  }
  const own = { outline: true, backgrounds: { value: 'dark' }, unsafe: 'a;b' };
  expect(queryAfter({ timeZone: 'Asia--Tokyo', ...own })).toEqual({
    id: 'button--primary',
    globals: 'timeZone:Asia--Tokyo;outline:!true;backgrounds.value:dark',
  });
  expect(queryAfter({})).toEqual({ id: 'button--primary' });
});
