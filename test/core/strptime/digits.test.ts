import { strptime } from 'react-dateline/core';
import { expect, test } from 'vitest';

test('strptime reads the digits of every numbering system that has ten', () => {
  const systems = Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec');
  for (const numberingSystem of systems) {
    const { format } = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false });
    const text = `${format(26)}/${format(10)}/${format(1987)} ${format(3)}:${format(45)}`;
    expect(strptime(text, '%d/%m/%Y %H:%M')).toBe('1987-10-26T03:45:00');
  }
});

test('strptime does not take a Persian year for a Gregorian one', () => {
  expect(() => strptime('۱۴۰۳/۰۱/۱۵', '%Y/%m/%d')).toThrow('another calendar');
});
