import { arEG } from 'date-fns/locale/ar-EG';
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

/** The instant that stories show, and the fixed present five minutes after it. */
export const INSTANT = '2025-11-03T19:22:18Z';
export const NOW = '2025-11-03T19:27:18Z';

export const LOCALES = [
  { tag: 'en-US', dateFns: enUS },
  { tag: 'en-GB', dateFns: enGB },
  { tag: 'fr', dateFns: fr },
  { tag: 'de', dateFns: de },
  { tag: 'es', dateFns: es },
  { tag: 'pl', dateFns: pl },
  { tag: 'hi', dateFns: hi },
  { tag: 'ja', dateFns: ja },
  { tag: 'ar-EG', dateFns: arEG },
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

export interface ToolbarSettings extends Settings {
  locale: string;
  timeZone: string;
}

export function settingsFrom({
  locale,
  formatLocale,
  timeZone,
  preset,
  hours,
}: Record<string, string>): ToolbarSettings {
  return {
    locale: locale!,
    formatLocale: formatLocale === 'locale' ? undefined : formatLocale,
    timeZone: timeZone!,
    locales: DATE_FNS_LOCALES,
    hour12: hours === 'locale' ? undefined : hours === '12',
    formats: preset === 'rails' ? railsFormats : undefined,
  };
}
