import { expect, test } from 'vitest';
import { typeErrors } from '../support/typescript.js';

test('each mistake gets one error, which names it', () => {
  const errors = typeErrors([`${import.meta.dirname}/programs/mistakes.tsx`]).map((error) =>
    error.replace(/^.*?\.tsx: /, ''),
  );
  expect(errors).toEqual(
    [
      /Property 'timezone' does not exist .* Did you mean 'timeZone'\?$/,
      /^Type '"lng"' is not assignable .*"due".* Did you mean '"long"'\?$/,
      /^Type 'true' is not assignable to type 'DateValue'/,
      /^Property 'value' is missing/,
      /^Type '"tiny"' is not assignable to type '("(long|short|narrow)" \| ){3}undefined'/,
      /^Type '"fed"' is not assignable to type '("(default|compact)" \| ){2}undefined'/,
      /Property 'hrf' does not exist .* Did you mean 'href'\?$/,
      /^Type '"quiet"' is not assignable to type '"muted" \| "loud"'/,
      /^Type '"sprnt"' .* Did you mean '"sprint"'\?$/,
      /^Type '"aeg"' is not assignable to type '("(age|default|clock)" \| ){3}undefined'/,
      /^Argument of type '"lng"' is not assignable to parameter of type '(?!number).*"due"/,
      /^Object literal may only specify known properties, .*'widht' does not exist/,
      /^Object literal may only specify known properties, .*'locael' does not exist/,
      /^Object literal may only specify known properties, .*'prest' does not exist/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(errors.join()).not.toMatch(/overload|'as' is missing/);
});
