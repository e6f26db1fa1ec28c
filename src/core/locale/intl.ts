import { store } from '../base/cache.js';

const objects = new Map<string, unknown>();

/** An Intl object, built once for equal options: building one costs about a hundred uses of it. */
export function getIntl<Options, T>(
  Kind: new (tag: string, options?: Options) => T,
  tag: string,
  options?: Options,
): T {
  const key = Kind.name + tag + JSON.stringify(options);
  return (objects.get(key) ?? store(objects, key, new Kind(tag, options))) as T;
}

/** Runtimes disagree on where narrow and thin spaces go, so all get a plain one. */
export function evenSpaces(text: string): string {
  return text.replace(/[\u202f\u2009]/g, ' ');
}
