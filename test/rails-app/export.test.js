// The exporter, run from the installed package in a real Rails app.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFormatter } from 'react-dateline/core';
import { timeAgoInWords } from 'react-dateline/rails';
import { beforeAll, expect, test } from 'vitest';
import { createApp, pack, run, TSC } from '../support/new-app.js';

let app, settings, warnings, results;

beforeAll(() => {
  app = createApp(`"${pack()}" react@19 react-dom@19 @types/react@19 @types/react-dom@19`);
  cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
  run('bin/rails runner node_modules/react-dateline/rails/export.rb > dates.json 2> warnings', app);
  settings = JSON.parse(readFileSync(join(app, 'dates.json'), 'utf8'));
  warnings = readFileSync(join(app, 'warnings'), 'utf8');
  results = JSON.parse(run(`bin/rails runner "${join(import.meta.dirname, 'results.rb')}"`, app));
});

function print(table, value, name, options) {
  const errors = [];
  const formatter = createFormatter({ ...settings, onError: (error) => errors.push(error) });
  return { text: formatter[table](value, name, options), errors };
}

test('every format prints in every locale as I18n.l or to_formatted_s does, or is reported', () => {
  const outcomes = results.map(([locale, table, name, value, rails]) => ({
    key: `${locale} ${table} ${name}`,
    rails,
    ...print(table, value, name, { locale }),
  }));
  const reported = new Set(outcomes.filter(({ errors }) => errors.length).map(({ key }) => key));
  // Those are the app's two lambdas, and the links to one of them.
  expect([...reported].sort()).toEqual(
    [
      'cy date long',
      'cy date link',
      'cy dateTime link',
      ...['en', 'de', 'de-AT', 'de_moo', 'cy'].map((locale) => `${locale} dateTime quarter`),
    ].sort(),
  );
  const carried = outcomes.filter(({ key }) => !reported.has(key));
  console.log(`${carried.length} results compared with Rails`);
  expect(carried.length).toBeGreaterThan(1500);
  expect(carried.filter(({ text, rails }) => text !== rails)).toEqual([]);
});

test('it names what it cannot carry, and none of the lambdas of Rails itself', () => {
  expect(warnings).toContain('Time::DATE_FORMATS[:quarter] is a lambda');
  expect(warnings).toContain('cy.date.formats.long is a lambda');
  expect(warnings).toContain('en.date.formats.with_day has %{day}');
  expect(warnings).not.toMatch(/long_ordinal|rfc822|iso8601/);
  expect(print('date', '2013-11-03', 'with_day').errors[0].message).toContain(
    'de.date.formats.with_day',
  );
});

test('time formats with no date serve times, and the phrases serve timeAgoInWords', () => {
  expect(print('time', '14:05', 'clock').text).toBe('14.05 Uhr');
  expect(print('time', '14:05', 'kitchen').text).toBe('2:05PM');
  const { relative } = createFormatter({ ...settings, now: '2013-11-03 16:00' });
  expect(relative('2013-11-03 14:00', { wording: timeAgoInWords })).toBe('etwa 2 Stunden');
  expect(relative('2013-11-03 14:00', { wording: timeAgoInWords, locale: 'en' })).toBe(
    'about 2 hours ago',
  );
});

test('its JSON, spread into the provider, type-checks and renders', () => {
  writeFileSync(
    join(app, 'page.tsx'),
    `import { DateProvider, FormattedDateTime } from 'react-dateline';
    import { renderToString } from 'react-dom/server';
    import settings from './dates.json';
    const page = <DateProvider {...settings}><FormattedDateTime value="2013-11-03T19:22Z" as={null} /></DateProvider>;
    console.log(renderToString(page));`,
  );
  run(`${TSC} page.tsx --strict --module nodenext --jsx react-jsx --resolveJsonModule`, app);
  expect(run('node page.js', app)).toBe('Sonntag, 03. November 2013, 14:22 Uhr');
});

/** Exports again, with other arguments or one more initializer. */
function exportWith({ variant, args = '', env = 'production' }) {
  const initializer = join(app, 'config/initializers/variant.rb');
  writeFileSync(
    initializer,
    variant ? readFileSync(join(import.meta.dirname, `variants/${variant}.rb`)) : '',
  );
  try {
    const script = 'node_modules/react-dateline/rails/export.rb';
    const json = run(
      `RAILS_ENV=${env} SECRET_KEY_BASE=test bin/rails runner ${script} ${args} 2> warnings`,
      app,
    );
    return { json: JSON.parse(json), stderr: readFileSync(join(app, 'warnings'), 'utf8') };
  } finally {
    rmSync(initializer);
  }
}

test('outside production it says so, and in production it does not', () => {
  expect(warnings).toContain('RAILS_ENV=production');
  expect(exportWith({}).stderr).not.toContain('RAILS_ENV');
});

test('locales can be named, and one that the app lacks is refused', () => {
  const { json } = exportWith({ args: 'en cy' });
  expect(json).toEqual({
    ...settings,
    locale: 'en',
    locales: { en: settings.locales.en, cy: settings.locales.cy },
  });
  expect(() => exportWith({ args: 'xx' })).toThrow();
  expect(readFileSync(join(app, 'warnings'), 'utf8')).toContain('xx is not a locale of this app');
});

test('a format whose lambda was left out says so when it is used', () => {
  expect(print('dateTime', '2013-11-03 14:22', 'quarter').errors[0].message).toContain(
    'is a lambda',
  );
});

test('with a backend that raises, a missing key costs nothing and a broken one only itself', () => {
  const { json, stderr } = exportWith({ variant: 'raising_backend' });
  expect(stderr.match(/\S+ could not be read/g)).toEqual([
    'en.date.formats.heading could not be read',
  ]);
  const expected = structuredClone(settings);
  expected.locales.en.formats.date.heading = {
    error: expect.stringContaining('broken on purpose'),
  };
  expect(json).toEqual(expected);
});

test('a phrase has the plural forms of its own language, and only words of that language around it', () => {
  const { relative } = createFormatter({
    ...exportWith({ variant: 'english_fallbacks' }).json,
    now: '2013-11-03 16:00:00',
  });
  const inWords = (time, locale) =>
    relative(`2013-11-03 ${time}`, { wording: timeAgoInWords, locale, precision: 'second' });
  expect([inWords('14:00', 'de'), inWords('14:00', 'de-AT'), inWords('14:00', 'en')]).toEqual([
    'etwa 2 Stunden',
    'etwa 2 Stunden',
    'about 2 hours back',
  ]);
  expect([inWords('15:39', 'br'), inWords('15:59:58', 'fil')]).toEqual([
    '21 minutes back',
    'less than 5 seconds back',
  ]);
});

test("formats come from Rails' registries where it has them, and DATE_FORMATS is not touched", () => {
  const { formats } = exportWith({ variant: 'format_registry' }).json;
  const registered = { pattern: '%Y/%j', locale: 'und' };
  expect(formats.date).toEqual({ ...settings.formats.date, registered });
  expect(formats.dateTime).toEqual({ ...settings.formats.dateTime, registered });
});
