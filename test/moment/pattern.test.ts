// Moment itself gives the expected text.
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc';
import fc from 'fast-check';
import moment from 'moment-timezone';
import { momentPattern } from 'react-dateline/moment';
import { expect, test } from 'vitest';
import { check, instantsBetween } from '../support/arbitraries';
import { INSTANT, outcome, strict } from '../support/formatters';

const TOKENS = `M Mo MM MMM MMMM Q Qo D Do DD DDD DDDo DDDD d do dd ddd dddd e E w wo ww W Wo WW
  YY YYYY YYYYY YYYYYY Y y yo yy yyy yyyy N NN NNN NNNN NNNNN gg gggg ggggg GG GGGG GGGGG A a H HH h hh
  k kk m mm s ss hmm hmmss Hmm Hmmss S SS SSS SSSS SSSSSSSSS z zz Z ZZ X x
  LT LTS L LL LLL LLLL l ll lll llll`.split(/\s+/);
const ZONES = [
  'UTC',
  'America/St_Johns',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Kiritimati',
  'Pacific/Marquesas',
];

const formatter = strict();
const ours = (at, pattern, options?) =>
  formatter.dateTime(new Date(at), momentPattern(pattern), options);
const aroundNewYear = fc
  .tuple(fc.integer({ min: 2012, max: 2032 }), fc.noBias(fc.integer({ min: -7e8, max: 7e8 })))
  .map(([year, away]) => Date.UTC(year) + away);
const instants = fc.oneof(instantsBetween(2012, 2026), aroundNewYear);

function agree(patterns, runs) {
  check(
    fc.property(patterns, instants, fc.constantFrom(...ZONES), (pattern, at, timeZone) => {
      expect(ours(at, pattern, { timeZone })).toBe(moment.tz(at, timeZone).format(pattern));
    }),
    runs,
  );
}

test('every display token', () => agree(fc.constant(TOKENS.join(' / ')), 500));

test('seeded patterns, with separators and escapes and without', () => {
  const others = [
    ' ',
    '/',
    ':',
    '-',
    'T',
    '%',
    '%Y',
    '[at]',
    '[]',
    '[',
    ']',
    '[a]b]',
    '\\',
    '\\Y',
    'é',
    '$&',
  ];
  const piece = fc.oneof(fc.constantFrom(...TOKENS), fc.constantFrom(...others));
  agree(
    fc.array(piece, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join('')),
    10_000,
  );
});

test.each(['-000043-03-15', '0000-06-01', '0987-01-02', '+012345-12-31'])(
  'the year of %s',
  (day) => {
    const at = Date.parse(`${day}T12:00Z`);
    const pattern = 'Y YY YYYY YYYYY YYYYYY y yo yyyy N NNNN gg gggg GGGG w W DDDD';
    expect(ours(at, pattern, { timeZone: 'UTC' })).toBe(moment.utc(at).format(pattern));
  },
);

test("weeks are the locale's, by CLDR's rule for its region", () => {
  const regions = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].flatMap((a, _, all) => all.map((b) => a + b));
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  for (const region of regions.filter((each) => names.of(each))) {
    const locale = new Intl.Locale(`en-${region}`);
    if (locale.region !== region || region === 'ZZ') continue;
    const { firstDay, minimalDays } = locale.weekInfo ?? locale.getWeekInfo();
    const dow = firstDay % 7;
    moment.defineLocale('week-test', { week: { dow, doy: 7 + dow - minimalDays } });
    for (const at of ['2021-01-01', '2021-01-03', '2024-12-29', '2024-12-31'].map(Date.parse)) {
      const text = ours(at, 'gggg w e', { locale, timeZone: 'UTC' });
      expect(`${region} ${text}`).toBe(
        `${region} ${moment.utc(at).locale('week-test').format('gggg w e')}`,
      );
    }
    moment.defineLocale('week-test', null);
  }
  moment.locale('en');
});

test.each([
  ['dddd, Do MMMM YYYY', { locale: 'de' }, 'Sonntag, 3. November 2013'],
  ['D MMMM / dd', { locale: 'pl' }, '3 listopada / ni'],
  ['MMMM', { locale: 'pl' }, 'listopad'],
  ['L LT', { locale: 'de' }, '03.11.2013 14:22'],
  ['LL [!]', { locale: 'ja' }, '2013年11月3日 !'],
  ['L h:mm A', { locale: 'en-GB' }, '03/11/2013 2:22 PM'],
  ['L LT', { formatLocale: 'sv' }, '2013-11-03 14:22'],
  ['LT', { hour12: false }, '14:22'],
])('%s with %j is %s', (pattern, options, text) => {
  expect(ours(INSTANT, pattern, options)).toBe(text);
});

test('Day.js with no plugin agrees on just the tokens that the manual lists', () => {
  dayjs.extend(utc);
  const alike = TOKENS.filter(
    (token) =>
      dayjs.utc(1383506538123).format(token) === ours(1383506538123, token, { timeZone: 'UTC' }),
  );
  expect(alike.join(' ')).toBe(
    'M MM MMM MMMM D DD d dd ddd dddd YY YYYY A a H HH h hh m mm s ss hmm hmmss Hmm Hmmss SSS Z ZZ',
  );
  expect(dayjs.utc(INSTANT).format('\\D')).toBe('\\3');
});

test('a value gives only what it has', () => {
  expect(formatter.time('14:22', momentPattern('h:mm a Z'))).toBe('2:22 pm');
  expect(formatter.date('--11-03', momentPattern('MMM Do'))).toBe('Nov 3rd');
  expect(formatter.range('2013-11-03', '2013-11-07', momentPattern('lll'))).toBe('Nov 3 – 7, 2013');
  expect(outcome((f) => f.time('14:22', momentPattern('DD'))).codes).toEqual(['invalid-value']);
  expect(outcome((f) => f.date('--11-03', momentPattern('YYYY'))).codes).toEqual(['invalid-value']);
});

test("a pattern is a user's text: limited in length, and in the memory that it keeps", () => {
  expect(momentPattern('DD/MM')).toBe(momentPattern('DD/MM'));
  for (const pattern of ['D'.repeat(1025), undefined])
    expect(outcome((f) => f.date(INSTANT, momentPattern(pattern)))).toMatchObject({
      text: 'Nov 3, 2013',
      codes: ['invalid-format'],
    });

  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  for (let index = 0; index < 30_000; index++) ours(0, `DD/MM/YYYY ${index}`);
  expect(heap() - before).toBeLessThan(5e6);
});

test.each(['DD/MM/YYYY', 'MMM Do', 'LLL', 'h:mm A', 'dddd'])(
  'as a name, %s is sent to momentPattern',
  (name) => {
    const { message } = outcome((f) => f.date(INSTANT, name));
    expect(message).toContain('momentPattern()');
    expect(message).not.toContain('dateFns');
  },
);
