import { describe, expect, test } from 'vitest';
import { outcome, strict } from '../../support/formatters';

const utc = strict({ timeZone: 'UTC' });

describe('the unset time of Go and .NET', () => {
  test.each([
    '0001-01-01T00:00:00Z',
    '0001-01-01T00:00:00',
    '0001-01-01T00:00:00.0000000+01:00',
    '0001-01-01 00:00:00 +0000 UTC',
    '/Date(-62135596800000)/',
    -62135596800000,
    new Date(-62135596800000),
    { seconds: -62135596800 },
  ])('%o is refused by name', (value) => {
    const result = outcome((f) => f.relative(value));
    expect(result).toMatchObject({ text: '', codes: ['invalid-value'] });
    expect(result.message).toContain('unset time of Go and .NET');
  });

  test('is not the plain date', () => expect(strict().date('0001-01-01')).toBe('Jan 1, 1'));
});

describe('JSON from back ends', () => {
  test.each([
    { seconds: 1383506538, nanoseconds: 5e8 },
    { _seconds: 1383506538, _nanoseconds: 5e8 },
    { seconds: '1383506538', nanos: 5e8 },
    { seconds: 1383506538n, nanos: 5e8, $typeName: 'google.protobuf.Timestamp' },
    { $date: '2013-11-03T19:22:18.5Z' },
    { $date: 1383506538500 },
    { $date: { $numberLong: '1383506538500' } },
    { date: '2013-11-03 20:22:18.500000', timezone_type: 3, timezone: 'Europe/Paris' },
    { date: '2013-11-03 20:22:18.500000', timezone_type: 1, timezone: '+01:00' },
    { date: '2013-11-03 14:22:18.500000', timezone_type: 2, timezone: 'EST' },
    { date: '2013-11-03 19:22:18.500000', timezone: 'UTC' },
  ])('%o is an instant, whatever epochUnit says', (value) => {
    expect(utc.dateTime(value, '%F %T.%L', { epochUnit: 'seconds' })).toBe(
      '2013-11-03 19:22:18.500',
    );
  });

  test.each([
    { hours: 1, seconds: 5 },
    { years: 1, seconds: 5 },
    { seconds: 1383506538000 },
    { seconds: '' },
    { seconds: 1, nanos: 1e9 },
    { $date: {} },
    { date: '2013-11-03 14:22' },
  ])('%o is not', (value) => {
    expect(outcome((f) => f.date(value))).toMatchObject({ text: '', codes: ['invalid-value'] });
  });
});
