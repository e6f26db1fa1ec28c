import { quote } from '../core/base/errors.js';
import { FLAGS, type OptionalPart } from '../core/base/optional-parts.js';

const PARTS = Object.keys(FLAGS) as OptionalPart[];

/**
 * Gives the constants with which a bundler drops all of the kit's parts but these. They go in the
 * `define` of Vite or esbuild, in Next.js' `compiler.define`, or in webpack's `DefinePlugin`.
 *
 * @throws {TypeError} for a name that is not a part.
 * @example
 * const config = { define: keepOnly(['relative', 'patterns']) };
 */
export function keepOnly(parts: readonly OptionalPart[]): Record<string, string> {
  const choices = `The parts are: ${PARTS.join(', ')}.`;
  if (!Array.isArray(parts))
    throw new TypeError(`keepOnly takes a list of parts, not ${quote(parts)}. ${choices}`);
  for (const part of parts) {
    if (!PARTS.includes(part))
      throw new TypeError(`${quote(part)} is not a part of react-dateline. ${choices}`);
  }
  const unwanted = PARTS.filter((part) => !parts.includes(part));
  return Object.fromEntries(unwanted.map((part) => [FLAGS[part], 'true']));
}
