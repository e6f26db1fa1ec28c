import '@formatjs/intl-locale/polyfill.js';
import '@formatjs/intl-pluralrules/polyfill.js';
import '@formatjs/intl-pluralrules/locale-data/en.js';
import '@formatjs/intl-relativetimeformat/polyfill.js';
import '@formatjs/intl-relativetimeformat/locale-data/en.js';
import '@formatjs/intl-listformat/polyfill.js';
import '@formatjs/intl-listformat/locale-data/en.js';

// Only for ranges. It replaces Intl.DateTimeFormat, and has to be told the device's zone.
const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
require('@formatjs/intl-datetimeformat/polyfill-force.js');
require('@formatjs/intl-datetimeformat/locale-data/en.js');
require('@formatjs/intl-datetimeformat/add-all-tz.js');
Intl.DateTimeFormat.__setDefaultTimeZone(timeZone);
