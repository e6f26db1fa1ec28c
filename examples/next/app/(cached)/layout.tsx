import type { ReactElement, ReactNode } from 'react';
import { Dates } from '../dates';
import { Document } from '../document';

export { metadata } from '../document';

export default function CachedLayout({ children }: { children: ReactNode }): ReactElement {
  // A prerendered page is read long after it is built, so it must not read the clock.
  return (
    <Document>
      <Dates ssr={{ relativeTime: 'absolute' }}>{children}</Dates>
    </Document>
  );
}
