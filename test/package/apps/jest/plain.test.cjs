/** @jest-environment jsdom */
const { strftime } = require('react-dateline');

test('loads with no config at all', () => {
  expect(strftime('2013-11-03', '%b %o')).toBe('Nov 3rd');
});
