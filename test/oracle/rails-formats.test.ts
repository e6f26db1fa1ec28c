import { expect, test } from 'vitest';
import { railsFormats, railsTimeZone } from 'react-dateline/rails';
import { strict } from '../support/formatters';
import expected from './expected/rails-formats.json';

const formatter = strict({ formats: railsFormats });
const inEveryFormat = (table, value, options?) =>
  Object.fromEntries(
    Object.keys(railsFormats[table]).map((name) => [name, formatter[table](value, name, options)]),
  );

test.each(expected.dates)('date formats print %s as ActiveSupport does', (value, results) => {
  expect(inEveryFormat('date', value)).toEqual(results);
});

test.each(expected.times)('time formats print %s in %s as it does', (value, zone, results) => {
  expect(inEveryFormat('dateTime', value, { timeZone: railsTimeZone(zone) })).toEqual(results);
});
