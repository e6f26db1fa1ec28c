// The tz database's abbreviations, of which Intl in en-US knows few.

/**
 * By Intl's long en-US name, less "Standard" and "Time". Summer time has a row of its own, so the
 * runtime's zone rules decide when it applies.
 */
export const ABBREVIATIONS: Record<string, string> = {
  Alaska: 'AKST',
  'Alaska Daylight': 'AKDT',
  Atlantic: 'AST',
  'Atlantic Daylight': 'ADT',
  'Australian Central': 'ACST',
  'Australian Central Daylight': 'ACDT',
  'Australian Eastern': 'AEST',
  'Australian Eastern Daylight': 'AEDT',
  'Australian Western': 'AWST',
  'Australian Western Daylight': 'AWDT',
  'British Summer': 'BST',
  Central: 'CST',
  'Central Daylight': 'CDT',
  'Central Africa': 'CAT',
  'Central European': 'CET',
  'Central European Summer': 'CEST',
  'Central Indonesia': 'WITA',
  Chamorro: 'ChST',
  China: 'CST',
  // UTC itself is not looked up, so this is Intl's name for Etc/GMT.
  'Coordinated Universal': 'GMT',
  Cuba: 'CST',
  'Cuba Daylight': 'CDT',
  'East Africa': 'EAT',
  Eastern: 'EST',
  'Eastern Daylight': 'EDT',
  'Eastern European': 'EET',
  'Eastern European Summer': 'EEST',
  'Eastern Indonesia': 'WIT',
  'Greenwich Mean': 'GMT',
  'Hawaii-Aleutian': 'HST',
  'Hawaii-Aleutian Daylight': 'HDT',
  'Hong Kong': 'HKT',
  India: 'IST',
  Irish: 'IST',
  Israel: 'IST',
  'Israel Daylight': 'IDT',
  Japan: 'JST',
  Korean: 'KST',
  Macao: 'CST',
  'Mexican Pacific': 'MST',
  'Mexican Pacific Daylight': 'MDT',
  Moscow: 'MSK',
  'Moscow Summer': 'MSD',
  Mountain: 'MST',
  'Mountain Daylight': 'MDT',
  'New Zealand': 'NZST',
  'New Zealand Daylight': 'NZDT',
  Newfoundland: 'NST',
  'Newfoundland Daylight': 'NDT',
  Pacific: 'PST',
  'Pacific Daylight': 'PDT',
  Pakistan: 'PKT',
  Philippine: 'PST',
  'South Africa': 'SAST',
  Taipei: 'CST',
  Taiwan: 'CST',
  'West Africa': 'WAT',
  'Western European': 'WET',
  'Western European Summer': 'WEST',
  'Western Indonesia': 'WIB',
  Yukon: 'MST',
};

interface Exception {
  zones: string[];
  /** By hours east of UTC. "" is for an offset that has no abbreviation there. */
  byOffset: Record<number, string>;
  /** The instant from which it holds. */
  since?: string;
}

/** Where Intl has no name for a zone, or lends it a neighbour's. */
export const EXCEPTIONS: Exception[] = [
  { zones: ['Europe/Guernsey', 'Europe/Isle_of_Man', 'Europe/Jersey'], byOffset: { 1: 'BST' } },
  {
    zones: ['Europe/Astrakhan', 'Europe/Minsk', 'Europe/Saratov', 'Europe/Ulyanovsk'],
    byOffset: { 3: '', 4: '' },
  },
  { zones: ['Europe/Kirov', 'Europe/Volgograd'], byOffset: { 3: 'MSK' } },
  {
    zones: ['Africa/Casablanca', 'Africa/El_Aaiun', 'Antarctica/Troll'],
    byOffset: { 0: '', 1: '' },
  },
  { zones: ['Antarctica/Casey', 'Asia/Colombo', 'Asia/Dili'], byOffset: { 5.5: '', 8: '' } },
  {
    zones: ['Pacific/Midway', 'Pacific/Pago_Pago', 'Pacific/Samoa', 'US/Samoa'],
    byOffset: { '-11': 'SST' },
  },
  { zones: ['MET'], byOffset: { 1: 'MET', 2: 'MEST' } },
  // These keep their summer offset for good, and Intl goes on calling it daylight time.
  {
    zones: ['America/Vancouver', 'Canada/Pacific'],
    byOffset: { '-7': 'MST' },
    since: '2026-11-01T09:00Z',
  },
  {
    zones: ['America/Edmonton', 'America/Inuvik', 'America/Yellowknife', 'Canada/Mountain'],
    byOffset: { '-6': 'CST' },
    since: '2026-11-01T08:00Z',
  },
  {
    zones: ['America/Winnipeg', 'America/Rainy_River', 'Canada/Central'],
    byOffset: { '-5': 'EST' },
    since: '2026-11-01T07:00Z',
  },
];
