import { cached } from '../base/cache.js';
import { DatelineError } from '../base/errors.js';
import { DEFAULT_LOCALE } from './tag.js';

type Kind = 'DateTimeFormat' | 'ListFormat' | 'NumberFormat' | 'PluralRules' | 'RelativeTimeFormat';

type IntlObject = InstanceType<(typeof Intl)[Kind]>;
type IntlConstructor = new (tags: string[], options?: object) => IntlObject;

const objects = new Map<string, IntlObject>();

/** Returns a cached Intl object. Building one takes about as long as using it a hundred times. */
export function getIntl<Name extends Kind>(
  kind: Name,
  tag: string,
  options?: ConstructorParameters<(typeof Intl)[Name]>[1],
): InstanceType<(typeof Intl)[Name]> {
  const key = kind + tag + JSON.stringify(options);
  // Each kind supports its own set of locales. Without en-US here, it would
  // fall back to the host's.
  const build = (): IntlObject =>
    new (Intl[kind] as IntlConstructor)([tag, DEFAULT_LOCALE], options);
  return cached(objects, key, build) as InstanceType<(typeof Intl)[Name]>;
}

/**
 * Returns one part of what a formatter prints. Never pass it a formatter with an app's options,
 * because on Node 20 some of those end the process: see format/parts/week-year.ts.
 */
export function partOf(formatter: Intl.DateTimeFormat, date: Date, type: string): string {
  return formatter.formatToParts(date).find((part) => part.type === type)?.value ?? '';
}

export function getDateTimeFormat(
  tag: string,
  options: Intl.DateTimeFormatOptions,
  timeZone: string,
): Intl.DateTimeFormat {
  try {
    return getIntl('DateTimeFormat', tag, { ...options, timeZone });
  } catch (error) {
    // Intl throws a TypeError for a style beside a field, and may say only "Invalid option".
    throw error instanceof TypeError
      ? new TypeError(
          'a style allows no fields. For a zone use timeStyle "long" in place of timeZoneName, or name each field',
        )
      : error;
  }
}

/** Returns the error for an Intl API that React Native's engine lacks, which names its polyfill. */
export function missingIntlError(
  api: 'RelativeTimeFormat' | 'ListFormat' | 'PluralRules' | 'DateTimeFormat.prototype.formatRange',
): DatelineError {
  return new DatelineError(
    'invalid-locale',
    `This runtime has no Intl.${api}. Load the polyfill @formatjs/intl-${api.split('.')[0]!.toLowerCase()} and its locale data first.`,
  );
}
