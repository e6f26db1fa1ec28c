import type { ReactElement, ReactNode } from 'react';
import { Document } from '../document';
import { PrePaint } from '../static-dates';

export { metadata } from '../document';

/** It has no provider, so its pages load none of the kit's formatting code. */
export default function StaticLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <Document>
      <PrePaint />
      {children}
    </Document>
  );
}
