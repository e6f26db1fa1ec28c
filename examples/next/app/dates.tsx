'use client';

import type { ReactElement } from 'react';
import { DateProvider, type DateProviderProps, PrePaint } from 'react-dateline/mini';
import { dateSettings } from './date-settings';

/** A Server Component cannot pass features or format functions, so the provider has a client file. */
export function Dates({ children, ...settings }: DateProviderProps): ReactElement {
  return (
    <DateProvider {...dateSettings} {...settings} timeZoneCookie="tz">
      <PrePaint>{children}</PrePaint>
    </DateProvider>
  );
}
