import { DAY } from '../base/gregorian.js';
import { printOffset } from './offset-text.js';
import { UTC, type Zone } from './zone.js';

// The tz database's abbreviations, of which Intl in en-US knows few. The first row that matches the
// zone's name applies. It maps hours of standard offset to "standard" or "standard summer".
const ABBREVIATIONS: [RegExp, Record<number, string>][] = [
  // South America, Morocco and Lord Howe Island have only numbers.
  [
    /Asunc|Bogo|Carac|Coyh|Cuia|Eiru|Guay|Guyan|Lima|Manau|Santia|La_P|Boa_|o_[BGV]|Casab|Aaiun|Howe/,
    {},
  ],
  [/Havana|Cuba/, { '-5': 'CST CDT' }],
  [/Dublin|Eire/, { 0: 'GMT IST' }],
  [/Lisbon|Canary|Fae?roe|Madeira|WET/, { 0: 'WET WEST' }],
  [/Moscow|Kirov|Simfer|Volgo/, { 3: 'MSK MSD', 4: 'MSK' }],
  [/Johannes|Maseru|Mbabane/, { 2: 'SAST' }],
  [/Jerusalem|Tel_|Israel/, { 2: 'IST IDT' }],
  [/Makassar/, { 8: 'WITA' }],
  [/Jakarta|Pontianak|Jayapura/, { 7: 'WIB', 9: 'WIT' }],
  [/Shanghai|Chongq|Taipei|Macau|PRC/, { 8: 'CST CDT' }],
  [/Hong/, { 8: 'HKT HKST' }],
  [/Manila/, { 8: 'PST PDT' }],
  [/Seoul|Pyong/, { 9: 'KST KDT' }],
  [/Tokyo|Japan/, { 9: 'JST JDT' }],
  [/Kolkata|Calcutta|Karachi/, { 5: 'PKT PKST', 5.5: 'IST' }],
  [/Guam|Saipan|Pago|Midway|Auckl|McMur/, { 10: 'ChST', '-11': 'SST', 12: 'NZST NZDT' }],
  [/^Australia|Macquarie/, { 8: 'AWST AWDT', 9.5: 'ACST ACDT', 10: 'AEST AEDT' }],
  [
    /^Europe|ET$|^GB|^UTC|GMT$|Algiers|Tunis|Ceuta|Tripoli|Cairo|Beirut|Nicosia|Famag|Gaza|Hebron|Longy|Reykj|Helena|Danmark/,
    { 0: 'GMT BST', 1: 'CET CEST', 2: 'EET EEST' },
  ],
  [/^Africa|Antan|Comoro|Mayotte/, { 0: 'GMT', 1: 'WAT', 2: 'CAT', 3: 'EAT' }],
  [
    /^(America|US|Canada|[CEHMP]ST)|Bermuda|Honolulu/,
    {
      '-3.5': 'NST NDT',
      '-4': 'AST ADT',
      '-5': 'EST EDT',
      '-6': 'CST CDT',
      '-7': 'MST MDT',
      '-8': 'PST PDT',
      '-9': 'AKST AKDT',
      '-10': 'HST HDT',
    },
  ],
];

/** The zone's abbreviation at an instant, or its offset where it has none. */
export function abbreviate(zone: Zone, at: number, offset: number): string {
  if (zone === UTC) return 'UTC';
  // Summer time has a lower offset both before and after it; a permanent move has not.
  const dips = (direction: number): boolean =>
    [90, 180, 270].some((days) => zone.offsetAt(at + direction * days * DAY) < offset);
  const summer = +(dips(-1) && dips(1));
  const names = ABBREVIATIONS.find(([place]) => place.test(zone.id ?? ''))?.[1];
  return names?.[offset / 3600 - summer]?.split(' ')[summer] ?? printOffset(offset, 1, '');
}
