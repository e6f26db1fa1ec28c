import type { ReactElement } from 'react';
import { RelativeTime, useRelativeTime } from 'react-dateline';

export function Permalink({ href, at }: { href: string; at: number }): ReactElement {
  const spoken = useRelativeTime(at);
  return (
    <a href={href} aria-label={spoken}>
      <RelativeTime value={at} preset="compact" aria-hidden />
    </a>
  );
}
