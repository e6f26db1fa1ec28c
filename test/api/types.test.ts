import { expect, test } from 'vitest';
import { typeErrors } from '../support/typescript.js';

// Register is global to a program, so each file is compiled alone.
test.each([
  'registered',
  'unregistered',
  'presets',
  'elements',
  'own-props',
  'released-shapes',
  'call-shapes',
  'mini',
  'mini-registered',
  'profile',
])('in the %s program, only what should compile does', (name) => {
  expect(typeErrors([`${import.meta.dirname}/programs/${name}.tsx`])).toEqual([]);
});
