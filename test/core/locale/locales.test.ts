import { pl } from 'date-fns/locale';
import { describe, expect, test } from 'vitest';
import { INSTANT, outcome, strict } from '../../support/formatters';
import ordinals from './ordinals.json';

test.each([
  ['pl', '2013-12-12', '%-d %B', '12 grudnia'],
  ['pl', '2013-12-12', '%B %Y', 'grudzień 2013'],
  ['ru', '2013-11-03', '%B %o', 'ноября 3'],
  ['ru', '2013-11-03', '%B %Y %%d', 'ноябрь 2013 %d'],
  ['fr', '2013-08-01', '%o %B', '1er août'],
  ['fr', '2013-08-29', '%o %B', '29 août'],
  ['fr-CA', '2013-08-21', '%A %o', 'mercredi 21'],
  ['de', '2013-11-03', '%o %B', '3. November'],
  ['es', '2013-11-03', '%o de %B', '3 de noviembre'],
  ['pl', '2013-11-03', '%o %B', '3 listopada'],
  ['sw', '2013-11-03', '%o', '3'],
  ['en', '2013-11-22', '%o %^o %6o', '22nd 22ND   22nd'],
  ['ja', '2013-11-03', '%B %-d', '11月 3'],
  ['ja', '2013-11-03', '%b%o %p', '11月3日 午前'],
  ['zh', '2013-11-03', '%B%-d日', '11月3日'],
  ['el', '2013-11-03', '%B %Y', 'Νοέμβριος 2013'],
  ['el', '2013-11-03', '%-d %B', '3 Νοεμβρίου'],
  ['cs', '2013-11-03', '%-d. %b', '3. lis'],
  ['th', '2013-11-03', '%-d %B %Y', '3 พฤศจิกายน 2013'],
  ['fa', '2013-11-03', '%-d %B %Y', '3 نوامبر 2013'],
  ['ar-EG', '2013-11-03', '%d/%m %B', '03/11 نوفمبر'],
  ['tr', '2013-04-03', '%^B', 'NİSAN'],
  ['en-GB', '2013-11-03', '%p %P', 'AM am'],
  ['de', '2013-11-03', '%x %X', '11/03/13 00:00:00'],
  ['en_GB', '2013-11-03', 'short', '03/11/2013'],
  ['th-u-nu-thai', '2013-11-03', { year: 'numeric' }, 'พ.ศ. ๒๕๕๖'],
  ['en-u-ca-japanese', '2013-11-03', '%B %Y', 'November 2013'],
  [pl, '2013-12-12', '%-d %B', '12 grudnia'],
])('%s prints %s with %j as %s', (locale, value, format, text) => {
  expect(strict({ locale }).date(value, format)).toBe(text);
});

test('no language that Intl knows has a bare number, or a gap, among its names', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const tags = Intl.DateTimeFormat.supportedLocalesOf(
    letters.flatMap((a) => letters.map((b) => a + b)),
  );
  expect(tags.length).toBeGreaterThan(100);
  const faults = tags.flatMap((locale) =>
    ['%B', '%b', '%B|%d', '%b|%d', '%A', '%a', '%p']
      .map((pattern) => [locale, pattern, strict({ locale }).date('2013-11-03', pattern)])
      .filter(([, , text]) => /^[\d.]*(\||$)/.test(text)),
  );
  expect(faults).toEqual([]);
});

describe('the locales setting', () => {
  const weekdays = ['Su', 'Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa'];

  test('replaces the lists that it gives, for regional tags too, in strftime only', () => {
    const formatter = strict({ locale: 'fr-CA', locales: { FR: { names: { weekdays } } } });
    expect(formatter.date('2013-11-03', '%A %a %B')).toBe('Su dim. novembre');
    expect(formatter.date('2013-11-03', { weekday: 'long' })).toBe('dimanche');
  });

  test('serves a tag that Intl lacks, which is otherwise en-US and is no error', () => {
    const locales = { 'pap-AW': { names: { weekdays } } };
    expect(strict({ locale: 'pap-AW', locales }).date('2013-11-03', '%A %B')).toBe('Su November');
    expect(strict({ locale: 'zz' }).relative('2013-11-03', { locale: 'zz' })).toMatch(/years ago$/);
  });

  test('does not take one language for the start of another', () => {
    const locales = { fi: { names: { weekdays } } };
    expect(strict({ locale: 'fil', locales }).date('2013-11-03', '%A')).toBe('Linggo');
  });

  test('reports a list of the wrong length, and uses the real names', () => {
    const settings = { locale: 'fr', locales: { fr: { names: { months: weekdays } } } };
    const result = outcome((f) => f.date('2013-11-03', '%B'), settings);
    expect(result).toMatchObject({ text: 'novembre', codes: ['invalid-locale'] });
    expect(result.message).toContain('names.months');
  });
});

test.each(['not a tag', 'en--US', 'x'.repeat(1000), 5, {}])('%j is reported', (locale) => {
  expect(outcome((f) => f.dateTime(INSTANT), { locale })).toMatchObject({
    text: 'Nov 3, 2013, 2:22 PM',
    codes: ['invalid-locale'],
  });
});

describe('ordinals', () => {
  test.each(Object.entries(ordinals.locales))('%s follows CLDR', (locale, forms) => {
    const print = (gender?) =>
      ordinals.numbers.map((n) => strict({ locale }).ordinal(n, { gender }));
    expect(print()).toEqual(forms.default);
    expect(print('feminine')).toEqual(forms.feminine ?? forms.default);
  });

  test.each([
    ['pt-BR', 2, '2º'],
    ['zh_Hant_TW', 3, '第3'],
    ['en-IN', 100001, '1,00,001st'],
    ['de', 1000, '1.000.'],
    ['en', 0, '0th'],
    ['en', -0, '0th'],
    ['en', -22, '-22nd'],
    ['sw', 2, '2'],
  ])('%s writes %d as %s', (locale, n, text) => {
    expect(strict({ locale }).ordinal(n)).toBe(text);
  });

  test.each([1.5, NaN, Infinity, 1e21, 'third', true, {}])('%o is invalid', (n) => {
    expect(outcome((f) => f.ordinal(n))).toMatchObject({ text: '', codes: ['invalid-value'] });
  });
});

test('a misspelt gender is reported, and the default one is shown', () => {
  expect(outcome((f) => f.ordinal(1, { locale: 'fr', gender: 'female' }))).toMatchObject({
    text: '1er',
    codes: ['invalid-format'],
    message: '"female" is not a gender. Use masculine or feminine.',
  });
});
