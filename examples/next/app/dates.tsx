'use client';

import type { ReactElement, ReactNode } from 'react';
import { DateProvider, PrePaint, type SsrSettings } from 'react-dateline';
import { dateSettings } from './date-settings';

/** A function format cannot cross from a Server Component, so the provider has a client file. */
export function Dates({ ssr, children }: { ssr: SsrSettings; children: ReactNode }): ReactElement {
  return (
    <DateProvider {...dateSettings} ssr={ssr} timeZoneCookie="tz">
      <PrePaint>{children}</PrePaint>
    </DateProvider>
  );
}
