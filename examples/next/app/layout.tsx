import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { PrePaint } from './static-dates';

export const metadata: Metadata = { title: 'Releases', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body style={{ font: '16px/1.6 system-ui', maxWidth: '44rem', margin: '3rem auto' }}>
        <PrePaint />
        {children}
      </body>
    </html>
  );
}
