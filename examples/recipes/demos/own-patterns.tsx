import { type ReactElement, useState } from 'react';
import { FormattedDate, FormattedDateTime, FormattedTime } from 'react-dateline';
import { OwnPatterns } from '../own-patterns';
import { PatternField } from '../pattern-field';
import '../form.css';
import '../rows.css';

export function Demo({ now }: { now: number }): ReactElement {
  const [datePattern, setDatePattern] = useState('%d.%m.%Y');
  const [timePattern, setTimePattern] = useState('%H:%M');
  return (
    <>
      <div className="panel">
        <PatternField kind="date" value={datePattern} onChange={setDatePattern} />
        <PatternField kind="time" value={timePattern} onChange={setTimePattern} />
      </div>
      <OwnPatterns datePattern={datePattern} timePattern={timePattern}>
        <ul className="rows">
          <li>
            Date <FormattedDate value={now} />
          </li>
          <li>
            Time <FormattedTime value={now} />
          </li>
          <li>
            Both <FormattedDateTime value={now} />
          </li>
        </ul>
      </OwnPatterns>
    </>
  );
}
