import { strftime, strptime } from 'react-dateline/core';
import { expect, test } from 'vitest';
import { strict } from '../../support/formatters';

test.each([
  ['11:05', {}, 'Учора об 11:05'],
  ['10:05', {}, 'Учора о 10:05'],
  ['01:11', {}, 'Учора о 01:11'],
  ['23:05', {}, 'Учора о 23:05'],
  ['23:05', { hour12: true }, 'Учора об 11:05 пп'],
])('in Ukrainian, yesterday at %s with %j is %s', (time, options, text) => {
  const { calendar } = strict({ locale: 'uk', now: '2026-06-17 12:00' });
  expect(calendar(`2026-06-16 ${time}`, options)).toBe(text);
});

test.each([
  ['pt-BR', '01', '1º de junho de 2026'],
  ['pt', '01', '1º de junho de 2026'],
  ['pt-BR', '02', '2 de junho de 2026'],
  ['pt-PT', '01', '1 de junho de 2026'],
])('in %s, June %s is %s, and is parsed again', (locale, day, text) => {
  expect(strftime(`2026-06-${day}`, '%o de %B de %Y', { locale })).toBe(text);
  expect(strptime(text, '%o de %B de %Y', { locale })).toBe(`2026-06-${day}`);
});

test.each([
  ['sr_RS@latin', 'januar'],
  ['sr_RS.UTF-8@latin', 'januar'],
  ['sr_RS', 'јануар'],
  ['uz_UZ@cyrillic', 'январ'],
  ['de_DE@euro', 'januar'],
])('the POSIX name %s keeps its script', (locale, month) => {
  expect(strftime('2026-01-05', '%B', { locale }).toLowerCase()).toBe(month);
});
