import { Fragment, type ReactElement } from 'react';
import { CalendarTime, FormattedTime, useFormatter } from 'react-dateline';
import './chat.css';

export function Chat({ messages }: { messages: { at: number; text: string }[] }): ReactElement {
  const formatter = useFormatter();
  const days = messages.map(({ at }) => formatter.date(at, '%F'));
  return (
    <div className="chat" role="log">
      {messages.map(({ at, text }, index) => (
        <Fragment key={at}>
          {days[index] !== days[index - 1] && (
            <CalendarTime value={at} preset="day" as="h2" aria-live="off" />
          )}
          <p>
            {text} <FormattedTime value={at} />
          </p>
        </Fragment>
      ))}
    </div>
  );
}
