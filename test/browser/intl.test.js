// What depends on each engine's own Intl data.
import { expect, test } from 'vitest';
import { checkAbbreviations } from '../oracle/abbreviations.js';
import { checkParts, checkRegions, languagesOfIntl } from '../support/every-language.js';
import { withFixture } from './fixture/index.js';
import { withBrowser } from './harness.js';

const newPage = withBrowser();
const address = withFixture(19);

/** Runs a function in a page that has the kit as `window.kit`. */
async function inPage(work, argument) {
  const page = await newPage();
  await page.goto(address('noProvider'));
  return page.evaluate(work, argument);
}

test("%Z is Ruby's in every zone and link, and never another zone's", () =>
  checkAbbreviations((samples) =>
    inPage(
      (samples) => samples.map(([timeZone, at]) => window.kit.strftime(at, '%Z', { timeZone })),
      samples,
    ),
  ));

test("digital durations, their signs and offset names are the engine's own", async () => {
  const differences = await inPage(() => {
    const { duration, time } = window.kit.createFormatter();
    const at = new Date('2013-11-03T19:22:18Z');
    const plain = (text) => text.replace(/[\u202f\u2009]/g, ' ');
    return [
      'en',
      'fi',
      'da',
      'id',
      'sv',
      'sv-FI',
      'fr-CA',
      'sw',
      'ar-EG',
      'fa',
      'bn',
      'ja',
    ].flatMap((locale) =>
      [
        ...[
          ['digital', { hours: 1, minutes: 30 }],
          ['digital', { minutes: -3 }],
          // Minus two is one word in Arabic and Hebrew, from which the engine drops the sign.
          ['long', { hours: /^(ar|he)/.test(locale) ? -3 : -2 }],
        ].map(([style, value]) => [
          duration(value, { locale, width: style }),
          new Intl.DurationFormat(locale, { style }).format(value),
        ]),
        ...['long', 'full'].map((timeStyle) => [
          time(at, timeStyle, { locale, timeZone: '+05:45' }),
          at.toLocaleTimeString(locale, { timeStyle, timeZone: '+05:45' }),
        ]),
      ].filter(([ours, theirs]) => ours !== plain(theirs)),
    );
  });
  expect(differences).toEqual([]);
});

test('a locale that the engine lists with no data counts as one that it lacks', async () => {
  const [hasData, date, relative, chosen] = await inPage(() => {
    const formatter = window.kit.createFormatter({ locale: 'kk', now: '2013-11-03T12:05Z' });
    return [
      new Date(2013, 10).toLocaleDateString('kk', { month: 'long' }) !== 'M11',
      formatter.date('2013-11-03'),
      formatter.relative('2013-11-03T12:00Z'),
      formatter.date('2013-11-03', '%B', { locale: ['kk', 'ru'] }),
    ];
  });
  // Firefox has the data, and Chromium does not.
  expect([date, relative, chosen]).toEqual(
    hasData
      ? [expect.stringContaining('қар'), '5 минут бұрын', 'Қараша']
      : ['Nov 3, 2013', '5 minutes ago', 'ноябрь'],
  );
});

test("a locale has CLDR's settings, whether this engine has all of its data, some or none", async () => {
  const settings = await inPage(() =>
    ['de-DE', 'yo-BJ', 'ka-GE'].map((locale) => window.kit.resolveDateSettings({ locale })),
  );
  expect(settings).toMatchObject(Array(3).fill({ hour12: false, dateOrder: 'DMY' }));
});

test.each([
  ['as a formatLocale, no language brings its words into English', checkRegions],
  ['in every language, parts join to the text', checkParts],
])('%s', async (_, check) => {
  expect(await inPage(`(${check})(window.kit, (${languagesOfIntl})())`)).toEqual([]);
});

test('Korean, Hebrew and Persian are right, whether or not this engine has their faults', async () => {
  const texts = await inPage(() => {
    const f = window.kit.createFormatter({ timeZone: 'UTC', now: '2026-06-17T12:00Z' });
    return [
      f.time('15:30', 'short', { locale: 'ko' }),
      f.relative('2026-06-17T10:00Z', { locale: 'he' }),
      f.date('2026-06-01', 'full', { locale: 'fa' }),
    ];
  });
  expect(texts).toEqual(['오후 3:30', 'לפני שעתיים', 'دوشنبه ۱۱ خرداد ۱۴۰۵']);
});
