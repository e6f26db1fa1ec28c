import { hasLocale } from 'next-intl';
import { getRequestConfig } from 'next-intl/server';
import { notFound } from 'next/navigation';
import * as rootParams from 'next/root-params';

export const LOCALES = ['en', 'de'] as const;

const MESSAGES = {
  en: { renews: 'Your plan renews on <date></date>.', seats: '{count} seats since {day}' },
  de: { renews: 'Ihr Tarif wird am <date></date> verlängert.', seats: '{count} Plätze seit {day}' },
};

export default getRequestConfig(async () => {
  const locale = await rootParams.locale();
  if (!hasLocale(LOCALES, locale)) notFound();
  return { locale, messages: MESSAGES[locale] };
});
