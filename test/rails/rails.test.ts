import { fromRailsLocale, railsFormats, railsTimeZone } from 'react-dateline/rails';
import { describe, expect, test } from 'vitest';
import { INSTANT, strict } from '../support/formatters';

test('machine formats stay English under locale="ru", and the others follow it', () => {
  const formatter = strict({ formats: railsFormats, locale: 'ru' });
  expect(formatter.dateTime(INSTANT, 'rfc822')).toBe('Sun, 03 Nov 2013 14:22:18 -0500');
  expect(formatter.dateTime(INSTANT, 'httpdate')).toBe('Sun, 03 Nov 2013 19:22:18 GMT');
  expect(formatter.dateTime(INSTANT, 'asctime')).toBe('Sun Nov  3 14:22:18 2013');
  expect(formatter.date(INSTANT, 'rfc822')).toBe('03 Nov 2013');
  expect(formatter.date(INSTANT, 'long')).toBe('ноября 03, 2013');
  expect(formatter.time(INSTANT)).toBe('14:22');
});

test.each(['Europe/Paris', '+09:00', 'constructor', '', null, undefined])(
  'railsTimeZone leaves %j as it is',
  (name) => {
    expect(railsTimeZone(name)).toBe(name);
  },
);

describe('fromRailsLocale', () => {
  const months = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];
  const french = (fr) => strict({ locale: 'fr', locales: fromRailsLocale({ fr }) });

  test('a file with formats but no names prints real names', () => {
    const formatter = french({
      date: { formats: { long: '%e %B %Y' } },
      time: { formats: { default: '%a %Hh%M' } },
    });
    expect(formatter.date(INSTANT, 'long')).toBe(' 3 novembre 2013');
    expect(formatter.dateTime(INSTANT)).toBe('dim. 14h22');
  });

  test.each([[[null, ...months]], [['', ...months]], [months]])('takes the months %j', (list) => {
    expect(french({ date: { month_names: list } }).date(INSTANT, '%-d %B')).toBe('3 XI');
  });

  test.each([[months.slice(1)], [[null, ...months.slice(1)]]])('refuses 11 months', (list) => {
    expect(() => french({ date: { abbr_month_names: list } })).toThrow(
      'cannot be fr.date.abbr_month_names: it has 11 names. Give 12 names.',
    );
  });

  test('cases am and pm as I18n.l does, keeps an empty one, and fills in a missing one', () => {
    expect(french({ time: { am: 'Mat', pm: 'Soir' } }).time(INSTANT, '%p %P')).toBe('SOIR soir');
    expect(french({ time: { am: '', pm: '' } }).time(INSTANT, '[%p]')).toBe('[]');
    expect(french({ time: { am: 'mat' } }).time(INSTANT, '%p')).toBe('PM');
  });

  test('passes over what is not about dates, and refuses text that was not parsed', () => {
    const formatter = french({
      hello: 'Salut',
      date: { formats: { picker: { a: 1 } }, order: [] },
    });
    expect(formatter.date(INSTANT)).toBe('3 nov. 2013');
    expect(() => fromRailsLocale('fr:\n  date:')).toThrow('Give the parsed YAML');
  });
});
