import { quote } from '../core/base/errors.js';
import { FLAGS, type KeepOnlyName } from '../core/full/flags.js';

const PARTS = Object.keys(FLAGS) as KeepOnlyName[];

/**
 * Returns the constants with which a bundler drops every optional part of the kit except
 * these. Pass them to `define` in Vite or esbuild, to `compiler.define` in Next.js, or to
 * webpack's `DefinePlugin`.
 *
 * @throws {TypeError} for a name that is not a part.
 * @example
 * const config = { define: keepOnly(['relative', 'patterns']) };
 */
export function keepOnly(parts: readonly KeepOnlyName[]): Record<string, string> {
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
