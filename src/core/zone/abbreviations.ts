// The abbreviations of the tz database. Intl knows only a few of them in en-US.

/**
 * The keys are Intl's long names in en-US, without "Standard Time" and the like. A second
 * abbreviation is the one for summer time. The runtime's zone rules decide when that applies.
 */
export const ABBREVIATIONS: Record<string, string> = {
  Alaska: 'AKST AKDT',
  Atlantic: 'AST ADT',
  'Australian Central': 'ACST ACDT',
  'Australian Eastern': 'AEST AEDT',
  'Australian Western': 'AWST AWDT',
  British: 'GMT BST',
  Central: 'CST CDT',
  'Central Africa': 'CAT',
  'Central European': 'CET CEST',
  'Central Indonesia': 'WITA',
  Chamorro: 'ChST',
  China: 'CST',
  // UTC itself is not looked up, so this is Intl's name for Etc/GMT.
  'Coordinated Universal': 'GMT',
  Cuba: 'CST CDT',
  'East Africa': 'EAT',
  Eastern: 'EST EDT',
  'Eastern European': 'EET EEST',
  'Eastern Indonesia': 'WIT',
  'Greenwich Mean': 'GMT',
  'Hawaii-Aleutian': 'HST HDT',
  'Hong Kong': 'HKT',
  India: 'IST',
  Irish: 'IST',
  Israel: 'IST IDT',
  Japan: 'JST',
  Korean: 'KST',
  Macao: 'CST',
  'Mexican Pacific': 'MST MDT',
  Moscow: 'MSK MSD',
  Mountain: 'MST MDT',
  'New Zealand': 'NZST NZDT',
  Newfoundland: 'NST NDT',
  Pacific: 'PST PDT',
  Pakistan: 'PKT',
  Philippine: 'PST',
  'South Africa': 'SAST',
  Taipei: 'CST',
  Taiwan: 'CST',
  'West Africa': 'WAT',
  'Western European': 'WET WEST',
  'Western Indonesia': 'WIB',
  Yukon: 'MST',
};

interface Exception {
  /** Matches the end of a zone's name. */
  zones: RegExp;
  /**
   * The keys are hours east of UTC. `""` means that the offset has no abbreviation in this zone.
   */
  byOffset: Record<number, string>;
  /** The instant from which the exception applies. */
  since?: string;
}

/** The zones for which Intl has no name, or has that of a neighbour. */
export const EXCEPTIONS: Exception[] = [
  { zones: /(Guernsey|Isle_of_Man|Jersey)$/, byOffset: { 1: 'BST' } },
  {
    zones: /(Astrakhan|Minsk|Saratov|Ulyanovsk)$/,
    byOffset: { 3: '', 4: '' },
  },
  { zones: /(Kirov|Volgograd)$/, byOffset: { 3: 'MSK' } },
  {
    zones: /(Casablanca|El_Aaiun|Troll)$/,
    byOffset: { 0: '', 1: '' },
  },
  { zones: /(Casey|Colombo|Dili)$/, byOffset: { 5.5: '', 8: '' } },
  {
    zones: /(Midway|Pago_Pago|Samoa)$/,
    byOffset: { '-11': 'SST' },
  },
  { zones: /^MET$/, byOffset: { 1: 'MET', 2: 'MEST' } },
  // These zones keep their summer offset for good, and Intl goes on calling it daylight time.
  {
    zones: /(Vancouver|Canada\/Pacific)$/,
    byOffset: { '-7': 'MST' },
    since: '2026-11-01T09:00Z',
  },
  {
    zones: /(Edmonton|Inuvik|Yellowknife|Canada\/Mountain)$/,
    byOffset: { '-6': 'CST' },
    since: '2026-11-01T08:00Z',
  },
  {
    zones: /(Winnipeg|Rainy_River|Canada\/Central)$/,
    byOffset: { '-5': 'EST' },
    since: '2026-11-01T07:00Z',
  },
];
