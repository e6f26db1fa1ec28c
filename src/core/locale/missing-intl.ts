import { DatelineError } from '../base/errors.js';

/** The parts of Intl that React Native's engine lacks, and the package that adds each. */
const POLYFILLS = {
  RelativeTimeFormat: 'relativetimeformat',
  ListFormat: 'listformat',
  PluralRules: 'pluralrules',
  'DateTimeFormat.prototype.formatRange': 'datetimeformat',
};

export function missingIntl(api: keyof typeof POLYFILLS): DatelineError {
  return new DatelineError(
    'invalid-locale',
    `This runtime has no Intl.${api}. Load the polyfill @formatjs/intl-${POLYFILLS[api]} and its locale data first.`,
  );
}
