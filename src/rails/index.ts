export { railsFormats } from './formats.js';
export { fromRailsLocale } from './locale.js';
export { railsTimeZone } from './time-zone.js';
export { timeAgoInWords } from './time-ago-in-words.js';
