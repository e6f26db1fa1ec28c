import type { ReactElement, ReactNode } from 'react';

export function Heading({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <header>
      <h1>{title}</h1>
      <p className="lead">{children}</p>
    </header>
  );
}
