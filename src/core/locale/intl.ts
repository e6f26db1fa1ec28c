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

/**
 * One part of what a formatter prints. Never give this an app's options: in Node 20, formatToParts
 * ends the process on some year patterns, such as Scottish Gaelic's for a month and year.
 */
export function partOf(formatter: Intl.DateTimeFormat, date: Date, type: string): string {
  return formatter.formatToParts(date).find((part) => part.type === type)?.value ?? '';
}
