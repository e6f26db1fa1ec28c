import { resolveDateSettings } from 'react-dateline/core';
import { afterEach, expect, test, vi } from 'vitest';
import { INSTANT, rethrow, strict } from '../../support/formatters';

afterEach(() => vi.restoreAllMocks());

const resolve = (settings) =>
  resolveDateSettings({ timeZone: 'UTC', onError: rethrow, ...settings });

test('the language gives the words, and the region the rest', () => {
  expect(resolve({ locale: 'en-US', formatLocale: 'de-DE', timeZone: 'Europe/Berlin' })).toEqual({
    locale: 'en-US',
    formatLocale: 'de-DE',
    timeZone: 'Europe/Berlin',
    hour12: false,
    weekStartsOn: 1,
    dateOrder: 'DMY',
  });
});

test.each([
  [{}, { locale: 'en-US', formatLocale: 'en-US', hour12: true, weekStartsOn: 0, dateOrder: 'MDY' }],
  [{ locale: 'ja' }, { formatLocale: 'ja', hour12: false, weekStartsOn: 0, dateOrder: 'YMD' }],
  [{ locale: 'ar-EG' }, { hour12: true, weekStartsOn: 6, dateOrder: 'DMY' }],
  [{ locale: 'fa' }, { weekStartsOn: 6, dateOrder: 'YMD' }],
  [{ locale: 'pt' }, { weekStartsOn: 0 }],
  [{ locale: 'en-GB', hour12: true }, { hour12: true }],
  [{ locale: 'en-US-u-hc-h23' }, { hour12: false }],
  [{ locale: ['xx-invalid', 'de'] }, { locale: 'de' }],
  [{ locale: 'en-US-u-fw-mon' }, { weekStartsOn: 1 }],
  [{ locale: 'de', formatLocale: 'en-US-u-fw-sat' }, { weekStartsOn: 6 }],
  [{ locale: 'en-US-u-fw-mon', weekStartsOn: 3 }, { weekStartsOn: 3 }],
  [{ locale: 'de', weekStartsOn: 0 }, { weekStartsOn: 0 }],
  // Intl has no words for Dhivehi or Haitian Creole, but CLDR has the weeks of their regions.
  [{ locale: 'dv-MV' }, { weekStartsOn: 5 }],
  [{ locale: 'en-US', formatLocale: 'dv_MV' }, { weekStartsOn: 5 }],
  [{ locale: 'ht-u-fw-sat' }, { weekStartsOn: 6 }],
  // CLDR's short date in Maltese is dd/MM/y, though its pattern for three numeric fields is M/d/y.
  [{ locale: 'mt' }, { dateOrder: 'DMY' }],
  [{ timeZone: '+05:30' }, { timeZone: '+05:30' }],
  [{ timeZone: 'input', inputTimeZone: 'Asia/Tokyo' }, { timeZone: 'Asia/Tokyo' }],
])('%j comes to %j', (settings, expected) => {
  expect(resolve(settings)).toMatchObject(expected);
});

test("the first day of the week is the runtime's own CLDR's in every region", () => {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const regions = letters
    .flatMap((a) => letters.map((b) => a + b))
    .filter((id) => id !== 'ZZ' && names.of(id));
  expect(regions.length).toBeGreaterThan(240);
  const differing = regions.filter((region) => {
    const locale = new Intl.Locale(`en-${region}`);
    const { firstDay } = locale.getWeekInfo?.() ?? locale.weekInfo;
    return resolve({ locale: `en-${region}` }).weekStartsOn !== firstDay % 7;
  });
  // CLDR 47 and 48 moved the first day in Iceland and in the Emirates, so an older runtime differs there.
  expect(differing.filter((region) => !['IS', 'AE'].includes(region))).toEqual([]);
});

test.each([7, -1, 1.5, '1', 'monday'])('weekStartsOn %j is reported and left out', (bad) => {
  const onError = vi.fn();
  expect(resolve({ locale: 'de', weekStartsOn: bad, onError }).weekStartsOn).toBe(1);
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(/weekStartsOn.*0 for Sunday/);
});

test('a bad zone is reported, and every field still has a value', () => {
  const onError = vi.fn();
  const settings = resolve({ timeZone: 'Mars/Olympus', onError });
  expect(onError.mock.calls[0][0].code).toBe('invalid-time-zone');
  expect(Object.values(settings)).not.toContain(undefined);
  expect(settings.timeZone).not.toBe('Mars/Olympus');
});

test.each([
  [{}, 'true'],
  [{ hour12: false }, 'false'],
  [{ locale: 'de' }, 'false'],
  [{ formatLocale: 'en-GB' }, 'false'],
  [{ locale: 'de', formatLocale: 'en-US' }, 'true'],
])('under %j a format function gets t.hour12 = %s', (settings, text) => {
  expect(strict(settings).time(INSTANT, (t) => `${t.hour12}`)).toBe(text);
});
