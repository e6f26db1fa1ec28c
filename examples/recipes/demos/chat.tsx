import type { ReactElement } from 'react';
import { Chat } from '../chat';

const MINUTE = 60_000;
const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <Chat
      messages={[
        { at: now - 12 * DAY, text: 'The draft is in the shared folder.' },
        { at: now - DAY - 9 * MINUTE, text: 'I have left a few comments.' },
        { at: now - DAY, text: 'Thanks, I will go through them.' },
        { at: now - 4 * MINUTE, text: 'All done.' },
      ]}
    />
  );
}
