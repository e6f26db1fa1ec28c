import { Fragment, type ReactElement } from 'react';
import { CalendarTime, type DateValue, FormattedTime, useDaysFromToday } from 'react-dateline';
import './chat.css';

export interface Message {
  id: number;
  text: string;
  /** A message has no time until the server has accepted it. */
  at?: DateValue;
}

/** Shows the day of `at`, unless the message before it was sent on the same day. */
function DayHeading({ at, before }: { at: DateValue; before: DateValue }): ReactElement | null {
  const day = useDaysFromToday(at);
  const dayBefore = useDaysFromToday(before);
  if (day === undefined || day === dayBefore) return null;
  // The chat is a live region, in which a screen reader would announce the new heading at midnight.
  return <CalendarTime value={at} preset="day" as="h2" aria-live="off" />;
}

export function Chat({ messages }: { messages: Message[] }): ReactElement {
  const rows: ReactElement[] = [];
  let before: DateValue;
  for (const { id, text, at } of messages) {
    rows.push(
      <Fragment key={id}>
        <DayHeading at={at} before={before} />
        <p>
          {text} <FormattedTime value={at} fallback="Sending…" fallbackAs="small" />
        </p>
      </Fragment>,
    );
    before = at ?? before;
  }
  return (
    <div className="chat" role="log">
      {rows}
    </div>
  );
}
