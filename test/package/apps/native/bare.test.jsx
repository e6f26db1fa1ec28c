import './like-hermes.js';
import * as kit from 'react-dateline';
import { errors, EVERY_COMPONENT, INSTANT, show, WITH_NO_POLYFILL } from './screen.jsx';

test('"auto" is the zone and the language of the device', () => {
  expect(show(<kit.FormattedDateTime value={INSTANT} />, { locale: 'auto' })()).toEqual([
    '04.11.2013, 04:22',
  ]);
  expect(require('react-dateline/core').strftime(INSTANT, '%Z')).toBe('JST');
});

test('each missing Intl API is named with its polyfill, and the text stays true', () => {
  expect(show(EVERY_COMPONENT)()).toEqual([
    ...WITH_NO_POLYFILL,
    'Nov 4, 2013',
    'Nov 4, 2013',
    'Nov 3, 2013 – Nov 7, 2013',
    '1 hour 30 minutes',
  ]);
  expect([...new Set(errors)]).toEqual([
    expect.stringMatching(/no Intl\.RelativeTimeFormat\. .*@formatjs\/intl-relativetimeformat/),
    expect.stringMatching(
      /no Intl\.DateTimeFormat\.prototype\.formatRange\. .*@formatjs\/intl-datetimeformat/,
    ),
    expect.stringMatching(/no Intl\.ListFormat\. .*@formatjs\/intl-listformat/),
  ]);
});
