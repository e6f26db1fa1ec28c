import type { ReactElement } from 'react';
import { useFormatter, useRelativeTime } from 'react-dateline';

export function Draft({ savedAt }: { savedAt: string }): ReactElement {
  const { date } = useFormatter();
  const saved = useRelativeTime(savedAt);
  return <button title={`Saved ${saved}`}>Open the draft of {date(savedAt, 'long')}</button>;
}
