import type { ReactElement } from 'react';
import { RelativeTime, useRelativeTime } from 'react-dateline';

export function Permalink({ href, at }: { href: string; at: number }): ReactElement {
  const spoken = useRelativeTime(at);
  const shown = useRelativeTime(at, { preset: 'compact' });
  return (
    <a href={href} aria-label={`${spoken}, ${shown}`}>
      <RelativeTime value={at} preset="compact" />
    </a>
  );
}
