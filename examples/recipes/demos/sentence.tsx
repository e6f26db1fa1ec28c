import type { ReactElement } from 'react';
import { DateProvider } from 'react-dateline';
import { Renewal } from '../sentence';

const MESSAGES = {
  en: 'Your plan renews on {date}.',
  de: 'Ihr Tarif wird am {date} verlängert.',
  ja: 'プランは{date}に更新されます。',
};

export function Demo(): ReactElement {
  return (
    <>
      {Object.entries(MESSAGES).map(([locale, message]) => (
        <DateProvider key={locale} locale={locale}>
          <div lang={locale}>
            <Renewal message={message} on="2026-12-01" />
          </div>
        </DateProvider>
      ))}
    </>
  );
}
