import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';

export const metadata: Metadata = { title: 'Releases', icons: 'data:,' };

interface DocumentProps {
  lang?: string;
  children: ReactNode;
}

/** Each kind of page has its own root layout, and they all render this. */
export function Document({ lang = 'en', children }: DocumentProps): ReactElement {
  return (
    <html lang={lang}>
      <body style={{ font: '16px/1.6 system-ui', maxWidth: '44rem', margin: '3rem auto' }}>
        {children}
      </body>
    </html>
  );
}
