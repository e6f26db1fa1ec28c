import { DatelineError } from '../base/errors.js';

/** For the parts of Intl that React Native's engine lacks. Each polyfill is named after its class. */
export function missingIntl(
  api: 'RelativeTimeFormat' | 'ListFormat' | 'PluralRules' | 'DateTimeFormat.prototype.formatRange',
): DatelineError {
  return new DatelineError(
    'invalid-locale',
    `This runtime has no Intl.${api}. Load the polyfill @formatjs/intl-${api.split('.')[0]!.toLowerCase()} and its locale data first.`,
  );
}
