import { cached } from '../base/cache.js';
import { DatelineError } from '../base/errors.js';
import { DEFAULT_LOCALE } from './tag.js';

type Kind = 'DateTimeFormat' | 'ListFormat' | 'NumberFormat' | 'PluralRules' | 'RelativeTimeFormat';

type IntlObject = InstanceType<(typeof Intl)[Kind]>;
type IntlConstructor = new (tags: string[], options?: object) => IntlObject;

const objects = new Map<string, IntlObject>();

/** An Intl object, built once for equal options: building one costs about a hundred uses of it. */
export function getIntl<Name extends Kind>(
  kind: Name,
  tag: string,
  options?: ConstructorParameters<(typeof Intl)[Name]>[1],
): InstanceType<(typeof Intl)[Name]> {
  const key = kind + tag + JSON.stringify(options);
  // Each kind has its own list of locales, and past the last one given would use the host's.
  const build = (): IntlObject =>
    new (Intl[kind] as IntlConstructor)([tag, DEFAULT_LOCALE], options);
  return cached(objects, key, build) as InstanceType<(typeof Intl)[Name]>;
}

/** Runtimes disagree on where narrow and thin spaces go, so all get a plain one. */
export function normalizeSpaces(text: string): string {
  return text.replace(/[\u202f\u2009]/g, ' ');
}

/**
 * One part of what a formatter prints. Never give this an app's options: in Node 20, formatToParts
 * ends the process on some year patterns, such as Scottish Gaelic's for a month and year.
 */
export function partOf(formatter: Intl.DateTimeFormat, date: Date, type: string): string {
  return formatter.formatToParts(date).find((part) => part.type === type)?.value ?? '';
}

export function getDateTimeFormat(
  tag: string,
  options: Intl.DateTimeFormatOptions,
  timeZone: string,
): Intl.DateTimeFormat {
  // Intl's own error says only "Invalid option".
  if (options.timeZoneName && (options.dateStyle ?? options.timeStyle))
    throw new TypeError(
      'for a zone beside a style, use timeStyle "long" in place of timeZoneName, or name each field',
    );
  return getIntl('DateTimeFormat', tag, { ...options, timeZone });
}

/** For the parts of Intl that React Native's engine lacks. Each polyfill is named after its class. */
export function missingIntlError(
  api: 'RelativeTimeFormat' | 'ListFormat' | 'PluralRules' | 'DateTimeFormat.prototype.formatRange',
): DatelineError {
  return new DatelineError(
    'invalid-locale',
    `This runtime has no Intl.${api}. Load the polyfill @formatjs/intl-${api.split('.')[0]!.toLowerCase()} and its locale data first.`,
  );
}
