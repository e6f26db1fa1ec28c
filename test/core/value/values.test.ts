import { runInNewContext } from 'node:vm';
import { TZDate } from '@date-fns/tz';
import { CalendarDate } from '@internationalized/date';
import dayjs from 'dayjs';
import timezone from 'dayjs/plugin/timezone';
import utc from 'dayjs/plugin/utc';
import { DateTime } from 'luxon';
import moment from 'moment-timezone';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { INSTANT, outcome, strict } from '../../support/formatters';
import inputs from './inputs.json';

dayjs.extend(utc);
dayjs.extend(timezone);

const show = (value, options?) => strict().dateTime(value, '%F %T', options);
const EPOCH = Date.parse(INSTANT);

describe('the reference inputs', () => {
  test.each(inputs.read)('%j is %s', (value, text) => {
    expect(strict({ timeZone: inputs.timeZone }).dateTime(value, inputs.pattern)).toBe(text);
  });

  test.each(inputs.refuse)('%j is %s', (value, code) => {
    expect(outcome((f) => f.dateTime(value))).toMatchObject({ text: '', codes: [code] });
  });
});

describe('what back ends emit', () => {
  test.each([
    ['PostgreSQL', '2013-11-03 14:22:18.123456-05'],
    ['PostgreSQL', '2013-11-04 00:52:18+05:30'],
    ['PostgreSQL', '2013-11-03 14:26:16-04:56:02'],
    ['PostgreSQL', 'Sun Nov 03 11:22:18.5 2013 PST'],
    ['PostgreSQL', 'Sun 03 Nov 11:22:18 2013 PST'],
    ['MySQL', '2013-11-03 14:22:18.000000'],
    ['.NET', '2013-11-03T14:22:18.1234567-05:00'],
    ['.NET', '2013-11-03 19:22:18Z'],
    ['.NET', 'Sunday, November 3, 2013 2:22:18 PM'],
    ['.NET', '/Date(1383506538000)/'],
    ['.NET', '/Date(1383506538000+0100)/'],
    ['SQL Server', '2013-11-03 20:22:18.1234567 +01:00'],
    ['Python', '2013-11-03 19:22:18.123456+00:00'],
    ['Python', '2013-11-03 14:22:18,123'],
    ['Python', 'Sun, 03 Nov 2013 19:22:18 -0000'],
    ['Go', '2013-11-03 20:22:18.123456789 +0100 CET'],
    ['Go', '2013-11-03 19:22:18 +0000 UTC m=+0.000012345'],
    ['Go', '2013-11-04 01:07:18 +0545 +0545'],
    ['Go', 'Sun Nov  3 12:22:18 MST 2013'],
    ['Go', 'Sun Nov 03 12:22:18 -0700 2013'],
    ['HTTP', 'Sunday, 03-Nov-13 19:22:18 GMT'],
    ['mail', 'Sun, 3 Nov 2013 19:22:18 +0000 (UTC)'],
    ['Rails', 'Mon, 04 Nov 2013 00:52:18.000000000 IST +05:30'],
    ['Rails', 'Sun, 03 Nov 2013 23:22:18 +04 +04:00'],
    ['Rails', 'November 3rd, 2013 14:22:18'],
    ['Ruby', 'H25.11.03T14:22:18-05:00'],
    ['Java', '2013-11-03T19:22:18Z[UTC]'],
    ['Apache', '03/Nov/2013:19:22:18 +0000'],
    ['ISO', '2013-W44-7T19:22:18Z'],
    ['ISO', '2013307T202218+01'],
    ['ISO', '+002013-11-03T19:22:18.000Z'],
    ['ISO', '2013-11-03T20:22:18[Europe/Paris]'],
    ['ISO', '2013-11-03T20:22:18+01:00[!Europe/Paris][u-ca=hebrew]'],
    ['PostgreSQL', '2013-11-03 20:22:18 Europe/Paris'],
    ['SQL Server', 'Nov  3 2013  2:22:18:123PM'],
    ['MySQL', '20131103142218.5'],
    ['LDAP', '20131103192218Z'],
    ['mail', 'Sun, 3 Nov 2013 11:22:18 PST (Pacific)'],
    ['a person', '2013-11-03 19:22:18 (UTC)'],
    ['a person', '03-Nov-2013 (2:22:18 PM)'],
    ['a person', 'Nov 3, 2013 - 2:22:18 PM'],
    ['a person', '2013-11-03 T 20:22:18 + 0100'],
    ['a person', '  sun.,  NOV. 3 ,2013   at 2:22:18 p.m. '],
    ['a person', '2:22:18pm, the 3rd of November 2013'],
  ])('%s: %s', (_, text) => {
    expect(show(text)).toBe('2013-11-03 14:22:18');
  });

  const styles = ['medium', 'long', 'full'];
  test.each(styles.flatMap((dateStyle) => styles.map((timeStyle) => [dateStyle, timeStyle])))(
    'en-US Intl, with dateStyle %s and timeStyle %s',
    (dateStyle, timeStyle) => {
      const zones = { medium: [], long: ['UTC', 'Asia/Kolkata'], full: ['UTC', 'America/Denver'] };
      for (const timeZone of ['America/New_York', ...zones[timeStyle]]) {
        const formatter = new Intl.DateTimeFormat('en-US', { dateStyle, timeStyle, timeZone });
        const text = formatter.formatToParts(EPOCH).map((part) => part.value);
        expect(show(text.join(''))).toBe('2013-11-03 14:22:18');
      }
    },
  );

  test.each([
    ['2013', '2013-01-01 00:00:00'],
    ['2013307', '2013-11-03 00:00:00'],
    ['2013W447', '2013-11-03 00:00:00'],
    ['2013-W44', '2013-10-28 00:00:00'],
    ['November 2013', '2013-11-01 00:00:00'],
    ['Sept. 3, 2013', '2013-09-03 00:00:00'],
    ['3rd Feb 2001', '2001-02-03 00:00:00'],
    ['1 August 2001', '2001-08-01 00:00:00'],
    ['2013-11-03+14:00', '2013-11-03 00:00:00'],
    ['2013-1-3', '2013-01-03 00:00:00'],
    ['2013-Nov-03', '2013-11-03 00:00:00'],
    ['2013.11.03', '2013-11-03 00:00:00'],
    ['R01.05.01', '2019-05-01 00:00:00'],
    ['0044-03-15 BC', '-0043-03-15 00:00:00'],
    ['-000033-04-03', '-0033-04-03 00:00:00'],
    ['12345-06-07', '12345-06-07 00:00:00'],
    ['2013-11-03T14', '2013-11-03 14:00:00'],
    ['20131103T1422', '2013-11-03 14:22:00'],
    ['Nov  3 2013  2:22PM', '2013-11-03 14:22:00'],
    ['Nov 3, 2013 12 am', '2013-11-03 00:00:00'],
    ['03 Nov 99 19:22 GMT', '1999-11-03 14:22:00'],
  ])('%s is %s', (text, shown) => {
    expect(show(text)).toBe(shown);
  });
});

describe('what is never guessed', () => {
  test.each([
    '11/3/2013 2:22:18 PM',
    '3-4-20',
    '03-Nov-13',
    '131103',
    '12',
    '20131103142218123',
    'Nov 3, 2013 2:22 PM India Standard Time',
    '2013-11-03 14:22 CET',
    '14:22:18+09',
    'Nov 3, 2013 2:22 PM (IST)',
  ])('%s is ambiguous', (text) => {
    expect(outcome((f) => f.dateTime(text))).toMatchObject({
      text: '',
      codes: ['ambiguous-value'],
    });
  });

  test.each(
    [
      '2013-02-29T12:00:00Z',
      '2013-11-31',
      '2013-00-10',
      '2013-366',
      '2013-W53-1',
      '2013-W44-8',
      '2013-11-03T24:00:01',
      '2013-11-03T12:60',
      '2013-11-03T12:00:61',
      '2013-11-03T12:00:00+25:00',
      '2013-11-03 13:00 pm',
      '2013-11-03 12:00 +01 +02:00',
      '2013-11-03T12:00[Mars/Base]',
      '2013-11 12:00',
      'Mon, 03 Nov 2013',
      'Nov 3',
      '03 Nov 14:22',
      'Noviembre 3, 2013',
      'infinity',
      'H00.01.01',
      '2013-11-03 (roughly)',
      NaN,
      Infinity,
      9e15,
      new Date(NaN),
      true,
      {},
      [],
      Symbol('date'),
      () => 1,
      moment.invalid(),
      DateTime.invalid('test'),
      Temporal.PlainMonthDay.from('11-03'),
      { toDate: () => JSON.parse('{') },
    ].map((value) => [value]),
  )('%o is invalid', (value) => {
    expect(outcome((f) => f.dateTime(value))).toMatchObject({ text: '', codes: ['invalid-value'] });
  });

  test.each([null, undefined, ''])('%j is missing, which is no error', (value) => {
    expect(outcome((f) => f.date(value))).toMatchObject({ text: '', codes: [] });
  });
});

describe('objects', () => {
  const paris = 'Europe/Paris';
  test.each([
    ['Date', new Date(EPOCH), 'UTC'],
    ['a Date from another realm', runInNewContext(`new Date(${EPOCH})`), 'UTC'],
    ['bigint', BigInt(EPOCH), 'UTC'],
    ['toDate()', { toDate: () => new Date(EPOCH) }, 'UTC'],
    ['Temporal.Instant', Temporal.Instant.from(INSTANT), 'UTC'],
    ['ZonedDateTime', Temporal.Instant.from(INSTANT).toZonedDateTimeISO(paris), paris],
    ['TZDate', new TZDate(EPOCH, paris), paris],
    ['a local Moment', moment(EPOCH), 'UTC'],
    ['a Moment in a zone', moment(EPOCH).tz(paris), paris],
    ['a Moment at an offset', moment(EPOCH).utcOffset(330), '+05:30'],
    ['a local Day.js', dayjs(EPOCH), 'UTC'],
    ['a Day.js in a zone', dayjs(EPOCH).tz(paris), paris],
    ['a Day.js at an offset', dayjs(EPOCH).utcOffset(330), '+05:30'],
    ['a local Luxon', DateTime.fromMillis(EPOCH), 'UTC'],
    ['a Luxon in a zone', DateTime.fromMillis(EPOCH, { zone: paris }), paris],
    ['a Luxon at an offset', DateTime.fromMillis(EPOCH, { zone: 'UTC-7' }), '-07:00'],
  ])('%s is an instant, and has only the zone it was given', (_, value, zone) => {
    expect(show(value)).toBe('2013-11-03 14:22:18');
    expect(strict().dateTime(value, (t) => t.timeZone, { timeZone: 'input' })).toBe(zone);
  });

  test('a ZonedDateTime keeps the seconds of its offset, which its text rounds', () => {
    const value = Temporal.ZonedDateTime.from('1880-01-01T00:00[America/New_York]');
    expect(show(value)).toBe('1880-01-01 00:00:00');
  });

  test('plain Temporal objects are shown as written', () => {
    const tokyo = strict({ timeZone: 'Asia/Tokyo' });
    expect(tokyo.date(Temporal.PlainDate.from('2013-11-03'))).toBe('Nov 3, 2013');
    expect(tokyo.date(Temporal.PlainYearMonth.from('2013-11'))).toBe('Nov 2013');
    expect(tokyo.time(Temporal.PlainDateTime.from('2013-11-03T14:22'))).toBe('2:22 PM');
    expect(tokyo.time(Temporal.PlainTime.from('14:22:18.000000001'), '%T.%N')).toBe(
      '14:22:18.000000001',
    );
  });

  test("React Aria's CalendarDate is a calendar date", () => {
    const date = new CalendarDate(2013, 11, 3);
    expect(strict().date(date)).toBe('Nov 3, 2013');
  });
});

describe('epochs', () => {
  test('1100897479 is 2004-11-19 in seconds, and is reported when no unit is set', () => {
    expect(strict({ epochUnit: 'seconds' }).date(1100897479, '%F')).toBe('2004-11-19');
    expect(strict().date('1100897479', '%F', { epochUnit: 'seconds' })).toBe('2004-11-19');
    expect(strict({ epochUnit: 'milliseconds' }).date(1100897479, '%F')).toBe('1970-01-13');
    expect(outcome((f) => f.date(1100897479, '%F'))).toMatchObject({
      text: '1970-01-13',
      codes: ['suspicious-epoch'],
    });
  });

  test('a fraction is kept to the microsecond', () => {
    const seconds = strict({ epochUnit: 'seconds' });
    expect(seconds.time(1383506538.123, '%S.%N')).toBe('18.123000000');
    expect(seconds.time('1383506538.123456', '%S.%N')).toBe('18.123456000');
    expect(seconds.time(-0.25, '%S.%L')).toBe('59.750');
  });

  test('a misspelt unit is reported, and no date is shown', () => {
    const result = outcome((f) => f.date(1100897479), { epochUnit: 's' });
    expect(result).toMatchObject({ text: '', codes: ['invalid-value'] });
  });

  test('a number is an epoch even if it looks like a date', () => {
    expect(outcome((f) => f.dateTime(20131103, '%F %T'), { timeZone: 'UTC' })).toMatchObject({
      text: '1970-01-01 05:35:31',
      codes: ['suspicious-epoch'],
    });
  });
});

describe('kinds', () => {
  test('a calendar date is that day in every zone', () => {
    for (const timeZone of Intl.supportedValuesOf('timeZone')) {
      expect(strict({ timeZone, inputTimeZone: 'UTC' }).date('2023-10-15')).toBe('Oct 15, 2023');
    }
  });

  test('also where the zone skipped that day, or its midnight', () => {
    const apia = strict({ timeZone: 'Pacific/Apia' });
    expect(apia.date('2011-12-30', '%a %F')).toBe('Fri 2011-12-30');
    expect(apia.dateTime('2011-12-30', 'full')).toMatch(/^Friday, December 30, 2011 at 12:00/);
    expect(show('2018-11-04', { timeZone: 'America/Sao_Paulo' })).toBe('2018-11-04 01:00:00');
  });

  test('a wall-clock time is as written, unless inputTimeZone places it', () => {
    expect(show('2023-03-12 07:30')).toBe('2023-03-12 07:30:00');
    expect(show('2023-03-12 07:30', { inputTimeZone: 'UTC' })).toBe('2023-03-12 03:30:00');
  });

  test('it moves forward in a gap, and is the earlier one in an overlap', () => {
    expect(strict().time('2013-03-10 02:30', '%R %Z')).toBe('03:30 EDT');
    expect(strict().time('2013-11-03 01:30', '%R %Z')).toBe('01:30 EDT');
    const lordHowe = strict({ timeZone: 'Australia/Lord_Howe' });
    expect(lordHowe.time('2023-10-01 02:15', '%R %:z')).toBe('02:45 +11:00');
    expect(lordHowe.time('2023-04-02 01:45', '%R %:z')).toBe('01:45 +11:00');
  });

  test('a time of day is as written, with no zone', () => {
    const formatter = strict({ inputTimeZone: 'Asia/Tokyo' });
    expect(formatter.time('14:22')).toBe('2:22 PM');
    expect(formatter.time('2:22 pm', 'full')).toBe('2:22:00 PM');
    expect(formatter.time('12:05am', '%T %Z')).toBe('00:05:00');
  });

  test.each([
    ['a date as a time', (f) => f.time('2013-11-03')],
    ['a time as a date', (f) => f.date('14:22')],
    ['a time as a date and time', (f) => f.dateTime('14:22')],
    ['a time in a pattern with a date', (f) => f.time('14:22', '%a %R')],
    ['a time in Intl options with a date', (f) => f.time('14:22', { weekday: 'long' })],
    ['a time as relative', (f) => f.relative('14:22')],
    ['a time as calendar time', (f) => f.calendar('14:22')],
  ])('%s is invalid', (_, call) => {
    expect(outcome(call)).toMatchObject({ text: '', codes: ['invalid-value'] });
  });

  test('timeZone "input" is the zone on the value, else inputTimeZone, else UTC', () => {
    const print = (value, options?) => strict({ timeZone: 'input' }).time(value, '%R %Z', options);
    expect(print('2013-11-03T14:22:18+05:45')).toBe('14:22 +0545');
    expect(print('2013-11-03T20:22+01:00[Europe/Paris]')).toBe('20:22 CET');
    expect(print(INSTANT, { inputTimeZone: 'Asia/Tokyo' })).toBe('19:22 UTC');
    expect(print(EPOCH, { inputTimeZone: 'Asia/Tokyo' })).toBe('04:22 JST');
    expect(print('2013-11-03 14:22', { inputTimeZone: 'Asia/Tokyo' })).toBe('14:22 JST');
    expect(print(EPOCH)).toBe('19:22 UTC');
  });
});
