import { NextIntlClientProvider, useLocale } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { LOCALES } from '../../i18n/request';
import { Dates } from '../dates';
import { Document } from '../document';

export { metadata } from '../document';

export function generateStaticParams(): { locale: string }[] {
  return LOCALES.map((locale) => ({ locale }));
}

/** One provider and one `<PrePaint>` serve Server and Client Components alike. */
export default function LocaleLayout({ children }: { children: ReactNode }): ReactElement {
  const locale = useLocale();
  return (
    <Document lang={locale}>
      <Dates locale={locale} ssr={{ relativeTime: 'absolute' }}>
        <NextIntlClientProvider>{children}</NextIntlClientProvider>
      </Dates>
    </Document>
  );
}
