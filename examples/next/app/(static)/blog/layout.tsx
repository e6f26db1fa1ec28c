import type { ReactElement, ReactNode } from 'react';
import { dates } from './dates';

export default function BlogLayout({ children }: { children: ReactNode }): ReactElement {
  return <dates.PrePaint>{children}</dates.PrePaint>;
}
