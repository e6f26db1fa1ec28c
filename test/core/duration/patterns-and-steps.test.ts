import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { resolveSettings } from '../../../src/core/settings/resolve';
import { formatCountdown } from '../../../src/core/duration/countdown';
import { formatElapsed } from '../../../src/core/duration/elapsed';
import { check } from '../../support/arbitraries';
import { outcome, rethrow, strict } from '../../support/formatters';

afterEach(() => vi.useRealTimers());

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const NOW = Date.parse('2026-06-17T12:00Z');
const { duration, elapsed, countdown } = strict({ now: NOW, timeZone: 'UTC' });

describe('format', () => {
  test.each([
    [65_000, '%-Mm %Ss', '1m 05s'],
    [250, '%T.%L', '00:00:00.250'],
    [90_061_000, '%-dd%T', '1d01:01:01'],
    [5_405_000, '%M:%S', '90:05'],
    [1500, '%-S.%2Ns', '1.50s'],
    [90_061_000, '%R', '25:01'],
    [90_061_000, '%d d %M m', '01 d 61 m'],
    [65_000, '%_M|%4S|%_3S|%10T|100%%', ' 1|0005|  5|  00:01:05|100%'],
    [61_250, '%Qms', '61250ms'],
    [61_250, '%-M:%S (%8Q)', '1:01 (00061250)'],
    [1500, '%L', '1500'],
    [59_999, '%-M:%S', '0:59'],
  ])('%d ms in %s is %s, as a duration and as a span', (length, format, text) => {
    expect(duration(length, { format })).toBe(text);
    expect(elapsed(new Date(NOW - length), undefined, { format })).toBe(text);
    expect(countdown(NOW + length, { format, rounding: 'down' })).toBe(text);
  });

  test.each([
    [-5000, { format: '%M:%S' }, '-00:05'],
    [-5000, { format: 'T%_M:%S %Q' }, 'T -0:05 -5000'],
    [-5000, { format: '%010T' }, '-000:00:05'],
    [-400, { format: '%M:%S' }, '00:00'],
    [59_999, { format: '%-M:%S', rounding: 'nearest' }, '1:00'],
    [86_399_996, { format: '%-d %T.%2N', rounding: 'nearest' }, '1 00:00:00.00'],
    [61_001, { format: '%-M', rounding: 'up' }, '2'],
    [250.1, { format: '%S.%N' }, '00.250100000'],
    [1000.000001, { format: '%-S.%12N' }, '1.000000001000'],
    ['P1W', { format: '%Hh' }, '168h'],
    [65_000, { format: '%M:%S', locale: 'ar-EG', maxUnits: 1, units: ['hour'] }, '01:05'],
  ])('%o with %j is %s', (value, options, text) => {
    expect(duration(value, options)).toBe(text);
  });

  test('a countdown rounds up, and counts dates to a calendar date', () => {
    expect(countdown(NOW + 59_001, { format: '%-M:%S' })).toBe('1:00');
    expect(countdown('2026-12-25', { format: '%-d days' })).toBe('191 days');
  });

  test.each([
    [
      '%Y:%M',
      'has %Y, which is no part of a duration. Use %d, %H, %M, %S, %T, %R, %L, %N, %Q and %%.',
    ],
    ['mm:ss', 'is not a pattern for a duration. Use %d'],
    ['%999M', 'is not a pattern'],
    [{ minute: 'numeric' }, 'is not a pattern'],
  ])('%o is reported, and the words are shown', (format, message) => {
    expect(outcome((f) => f.duration(65_000, { format }))).toMatchObject({
      text: '1 minute, 5 seconds',
      codes: ['invalid-format'],
      message: expect.stringContaining(message),
    });
  });

  test('so is a pattern for written months', () => {
    expect(outcome((f) => f.duration('P1M2D', { format: '%d' }))).toMatchObject({
      text: '1 month, 2 days',
      codes: ['invalid-format'],
    });
  });
});

test('separator stands between the units', () => {
  expect(duration(65_000, { separator: ' ' })).toBe('1 minute 5 seconds');
  expect(duration(65_000, { separator: '', width: 'narrow' })).toBe('1m5s');
  expect(duration(DAY + 65_000, { separator: ' + ', width: 'digital' })).toBe('1 day + 0:01:05');
  expect(countdown('2026-12-25', { separator: ' and ' })).toBe('6 months and 8 days');
});

const LATENCY = {
  rounding: 'nearest',
  steps: [
    { within: { milliseconds: 1 }, text: '<1ms' },
    { within: { seconds: 1 }, format: '%Qms' },
    { within: { minutes: 1 }, format: '%-S.%2Ns' },
    { width: 'narrow', units: ['minute', 'second'] },
  ],
};

describe('steps', () => {
  test.each([
    [0.6, '<1ms'],
    [250, '250ms'],
    [-250, '-250ms'],
    [999.4, '999ms'],
    [999.6, '1.00s'],
    [59_994, '59.99s'],
    [59_996, '1m'],
    [125_000, '2m 5s'],
    [-125_000, '-2m 5s'],
    ['P2M', '2mo'],
  ])('%s is %s, by a preset that was JSON', (value, text) => {
    const formats = JSON.parse(JSON.stringify({ duration: { latency: LATENCY } }));
    expect(strict({ formats }).duration(value, { preset: 'latency' })).toBe(text);
  });

  test('a span can change its units from step to step', () => {
    const steps = [
      { within: { minutes: 1 }, text: 'any moment' },
      { within: { days: 1 }, format: '%T' },
      { units: ['month', 'day'] },
    ];
    const left = (length) => countdown(NOW + length, { steps });
    expect([59_999, MINUTE, DAY - SECOND, DAY - 999, 40 * DAY].map(left)).toEqual([
      'any moment',
      '00:01:00',
      '23:59:59',
      '1 day',
      '1 month, 10 days',
    ]);
  });

  test.each([{ within: 'day' }, { within: {} }, { whithin: { days: 1 } }, { date: 'short' }])(
    '%j is reported and passed over',
    (step) => {
      const steps = [{ ...step, width: 'narrow' }];
      expect(outcome((f) => f.duration(MINUTE, { steps }))).toMatchObject({
        text: '1 minute',
        codes: ['invalid-format'],
      });
    },
  );
});

// The moment of the next change is not public, so this calls the core's own functions.
test.each([
  ['elapsed time', formatElapsed, -1],
  ['a countdown', formatCountdown, 1],
])('%s in a pattern wakes just when its text changes', (_, format, side) => {
  const settings = resolveSettings([{ timeZone: 'UTC', onError: rethrow }]);
  const layouts = fc.constantFrom(
    ...['%T', '%R', '%-d', '%S.%1N', '%Q'].map((pattern) => ({ format: pattern })),
    {
      steps: [
        { within: { seconds: 90 }, format: '%-Ss' },
        { within: { hours: 1 }, format: '%M:%S' },
        { format: '%-Hh' },
      ],
    },
  );
  const lengths = fc.oneof(
    ...[2e5, 2e8].map((max) => fc.noBias(fc.integer({ min: 1, max }))),
    fc.integer({ min: HOUR - 3000, max: HOUR + 3000 }),
  );
  check(
    fc.property(
      layouts,
      fc.constantFrom('down', 'nearest', 'up'),
      lengths,
      (layout, rounding, length) => {
        const at = (now) => (
          vi.setSystemTime(now),
          format(settings, NOW + side * length, { ...layout, rounding })
        );
        for (let now = NOW, changes = 0; changes < 3; changes++) {
          const { text, validUntil } = at(now);
          // Only a countdown that has reached its end has no next change.
          expect(validUntil === undefined).toBe(side > 0 && now >= NOW + length);
          if (validUntil === undefined) return;
          expect(at(validUntil - 1).text).toBe(text);
          const next = at(validUntil);
          if (!next.hasEnded) expect(next.text).not.toBe(text);
          now = validUntil;
        }
      },
    ),
    400,
  );
});
