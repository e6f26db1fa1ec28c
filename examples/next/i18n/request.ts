import { getRequestConfig } from 'next-intl/server';

export const MESSAGES: Record<string, Record<string, string>> = {
  en: { renews: 'Your plan renews on <date></date>.', seats: '{count} seats since {day}' },
  de: { renews: 'Ihr Tarif wird am <date></date> verlängert.', seats: '{count} Plätze seit {day}' },
};

export default getRequestConfig(async ({ requestLocale }) => {
  const asked = await requestLocale;
  const locale = asked && asked in MESSAGES ? asked : 'en';
  return { locale, messages: MESSAGES[locale], timeZone: 'UTC' };
});
