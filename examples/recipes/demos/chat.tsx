import type { ReactElement } from 'react';
import { Chat } from '../chat';

const MINUTE = 60_000;
const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <Chat
      messages={[
        { id: 1, at: now - 12 * DAY, text: 'The draft is in the shared folder.' },
        { id: 2, at: now - DAY - 9 * MINUTE, text: 'I have left a few comments.' },
        { id: 3, at: now - DAY, text: 'Thanks, I will go through them.' },
        { id: 4, at: now - 4 * MINUTE, text: 'All done.' },
      ]}
    />
  );
}
