import { NextIntlClientProvider } from 'next-intl';
import { setRequestLocale } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactElement } from 'react';
import { DateProvider } from 'react-dateline';
import { MESSAGES } from '../../i18n/request';
import { dates } from './dates';

export function generateStaticParams(): { locale: string }[] {
  return Object.keys(MESSAGES).map((locale) => ({ locale }));
}

export default async function Layout({
  params,
  children,
}: LayoutProps<'/[locale]'>): Promise<ReactElement> {
  const { locale } = await params;
  if (!(locale in MESSAGES)) notFound();
  setRequestLocale(locale);
  return (
    <NextIntlClientProvider>
      <DateProvider locale={locale} ssr={{ relativeTime: 'absolute' }}>
        <dates.PrePaint>{children}</dates.PrePaint>
      </DateProvider>
    </NextIntlClientProvider>
  );
}
