import type { ReactElement } from 'react';
import { type DateValue, RelativeTime, useRelativeTime } from 'react-dateline';

export function Permalink({ href, at }: { href: string; at: DateValue }): ReactElement {
  const spoken = useRelativeTime(at);
  const shown = useRelativeTime(at, { preset: 'compact' });
  // The label has the short text too, because voice control finds a link by the text on the screen.
  const label = spoken === shown ? undefined : `${spoken}, ${shown}`;
  return (
    <a href={href} aria-label={label}>
      <RelativeTime value={at} preset="compact" fallback="Link" />
    </a>
  );
}
