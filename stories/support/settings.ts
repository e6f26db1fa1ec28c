import { ar } from 'date-fns/locale/ar';
import { de } from 'date-fns/locale/de';
import { enGB } from 'date-fns/locale/en-GB';
import { enUS } from 'date-fns/locale/en-US';
import { es } from 'date-fns/locale/es';
import { fr } from 'date-fns/locale/fr';
import { hi } from 'date-fns/locale/hi';
import { ja } from 'date-fns/locale/ja';
import { pl } from 'date-fns/locale/pl';
import type { Settings } from 'react-dateline';
import { railsFormats } from 'react-dateline/rails';

/** The instant that stories show, and the present five minutes after it. */
export const INSTANT = '2025-11-03T14:22:18-05:00';
export const NOW = '2025-11-03T14:27:18-05:00';

export const LOCALES = [
  { tag: 'en-US', dateFns: enUS },
  { tag: 'en-GB', dateFns: enGB },
  { tag: 'fr', dateFns: fr },
  { tag: 'de', dateFns: de },
  { tag: 'es', dateFns: es },
  { tag: 'pl', dateFns: pl },
  { tag: 'hi', dateFns: hi },
  { tag: 'ja', dateFns: ja },
  // date-fns' own ar-EG calls last Thursday "next Thursday".
  { tag: 'ar-EG', dateFns: ar },
];

export const ZONES = [
  'Pacific/Pago_Pago',
  'America/Los_Angeles',
  'America/New_York',
  'UTC',
  'Europe/Paris',
  'Asia/Kathmandu',
  'Asia/Tokyo',
  'Australia/Sydney',
  'Pacific/Kiritimati',
  'auto',
];

export const DATE_FNS_LOCALES = Object.fromEntries(
  LOCALES.map(({ tag, dateFns }) => [tag, { dateFns }]),
);

export type Globals = Record<string, string>;

/** Returns what the toolbar has set, as the props of a provider. */
export function settingsFrom({ locale, formatLocale, timeZone, hours, preset }: Globals): Settings {
  return {
    locale,
    formatLocale: formatLocale === 'locale' ? undefined : formatLocale,
    // Outside a story, these two globals are in their form for the URL: "Asia--Tokyo" and "24h".
    timeZone: timeZone!.replaceAll('--', '/'),
    hour12: hours === 'locale' ? undefined : parseInt(hours!) === 12,
    formats: preset === 'rails' ? railsFormats : undefined,
  };
}
