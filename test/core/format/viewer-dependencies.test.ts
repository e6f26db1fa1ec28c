// What a text depends on is not public, so this calls the core's own functions.
import { dateFns, distance } from 'react-dateline/date-fns';
import { patterns } from 'react-dateline/mini';
import { timeAgoInWords } from 'react-dateline/rails';
import { expect, test } from 'vitest';
import { resolveSettings } from '../../../src/core/settings/resolve';
import { formatCalendar } from '../../../src/core/relative/calendar';
import { formatDateTime } from '../../../src/core/date/date';
import { formatOrdinal } from '../../../src/core/ordinal/ordinal';
import { formatRelative } from '../../../src/core/relative/relative';
import { zoneUseOf } from '../../../src/pre-paint/server/zone-use';
import { INSTANT, rethrow } from '../../support/formatters';

const settings = resolveSettings([
  { now: '2013-11-05T12:00Z', onError: rethrow, features: [patterns] },
]);

test.each([
  [formatDateTime, INSTANT, {}, 'intl'],
  [formatDateTime, INSTANT, { timeZone: 'Asia/Tokyo' }, undefined],
  [formatDateTime, INSTANT, { format: '%B %-d, %Y' }, 'day'],
  [formatDateTime, INSTANT, { format: '%R' }, 'other'],
  [formatDateTime, INSTANT, { format: '%F %Z' }, 'other'],
  [formatDateTime, INSTANT, { format: (t) => t.ordinal(t.month) + t.strftime('%a') }, 'day'],
  [formatDateTime, INSTANT, { format: (t) => (t.hour === 12 ? 'noon' : 'today') }, 'other'],
  [formatDateTime, INSTANT, { format: (t) => t.strftime('%p') }, 'other'],
  [formatDateTime, INSTANT, { format: dateFns("PPP 'at home'") }, 'day'],
  [formatDateTime, INSTANT, { format: dateFns('Pp') }, 'other'],
  [formatDateTime, '2013-11-03', { format: '%F' }, undefined],
  [formatRelative, INSTANT, {}, 'day'],
  [formatRelative, INSTANT, { wording: distance }, 'day'],
  [formatRelative, INSTANT, { wording: timeAgoInWords }, 'day'],
  [formatRelative, INSTANT, { wording: (t, now) => `${now.hour}` }, 'other'],
  [formatRelative, INSTANT, { steps: [{ time: 'short' }] }, 'intl'],
  [formatRelative, '2013-11-05 11:00', {}, 'other'],
  [formatRelative, '2012-11-05 11:00', {}, 'day'],
  [formatCalendar, INSTANT, {}, 'intl'],
  [formatCalendar, INSTANT, { dayOnly: true }, 'day'],
  [formatOrdinal, 2, {}, undefined],
])("case %#: the viewer's zone matters as expected", (format, value, options, through) => {
  const { zoneTrace } = format(settings, value, Object.freeze(options));
  expect(zoneUseOf(zoneTrace)?.through).toBe(through);
});

test.each([
  [{}, false],
  [{ locale: 'auto' }, true],
  [{ format: { pattern: '%B', locale: 'auto' } }, true],
  [{ titleFormat: { pattern: '%B', locale: 'auto' } }, true],
])("with %j, the viewer's locale is used: %s", (options, isUsed) => {
  expect(formatDateTime(settings, INSTANT, options).usesViewerLocale).toBe(isUsed);
});

test('a title has its own dependency, and only text about the present uses the clock', () => {
  const { titleZoneTrace, usesClock } = formatRelative(settings, INSTANT, {});
  expect(zoneUseOf(titleZoneTrace)).toMatchObject({
    through: 'intl',
    instants: [Date.parse(INSTANT)],
  });
  expect(usesClock).toBe(true);
  expect(formatDateTime(settings, INSTANT, {}).usesClock).toBe(false);
});
