import { availableLocales } from 'cldr-core/availableLocales.json';
import { resolveDateSettings } from 'react-dateline/core';
import { afterEach, expect, test, vi } from 'vitest';
import { listedCustoms } from '../../../src/core/reference/missing-languages';
import { rethrow } from '../../support/formatters';

afterEach(() => vi.restoreAllMocks());

test("the listed customs are those of Node's own data, in every region", () => {
  const tags = Intl.DateTimeFormat.supportedLocalesOf(availableLocales.full).filter(listedCustoms);
  expect(tags.length).toBeGreaterThan(250);
  for (const locale of tags) {
    const { hour12, dateOrder } = resolveDateSettings({ locale });
    expect({ locale, ...listedCustoms(locale) }).toEqual({ locale, hour12, dateOrder });
  }
});

test.each([
  { locale: 'is-IS' },
  { locale: 'is_IS.UTF-8', hour12: true },
  { locale: 'is-u-hc-h12' },
  { locale: 'eu, en;q=0.8' },
  { locale: ['tlh', 'ka', 'de'] },
  { locale: 'de, is;q=0.5' },
  { locale: 'en-US', formatLocale: 'cy' },
  { locale: 'kk', formatLocale: 'en-US' },
  { locale: 'tlh' },
])('%j comes to the same in a runtime that lacks those languages', async (given) => {
  const settings = { ...given, timeZone: 'UTC', onError: rethrow };
  const onServer = resolveDateSettings(settings);
  const { supportedLocalesOf } = Intl.DateTimeFormat;
  vi.spyOn(Intl.DateTimeFormat, 'supportedLocalesOf').mockImplementation((tag) =>
    /^(is|eu|ka|cy|kk)\b/.test(tag) ? [] : supportedLocalesOf(tag),
  );
  vi.resetModules();
  const inBrowser = await import('react-dateline/core');
  expect(inBrowser.createFormatter({ locale: 'is' }).date('2013-11-03')).toBe('Nov 3, 2013');
  expect(inBrowser.resolveDateSettings(settings)).toEqual(onServer);
});

test.each([
  ['en-US-u-rg-gbzzzz', 1],
  ['en-GB-u-rg-uszzzz', 0],
  ['en-US-u-ca-iso8601', 1],
  ['en-GB-u-ca-iso8601-rg-egzzzz', 6],
  ['en-US-u-ca-iso8601-fw-wed-rg-gbzzzz', 3],
  ['en-u-sd-gbsct', 1],
  ['en-US-u-sd-gbsct', 0],
  ['en-US-x-fw-mon', 0],
  ['en-US-x-u-fw-mon', 0],
  ['en-US-u-nu-latn-x-rg-gbzzzz', 0],
])('by the order of CLDR, the week of %s starts on day %i', (locale, day) => {
  expect(resolveDateSettings({ locale }).weekStartsOn).toBe(day);
});
