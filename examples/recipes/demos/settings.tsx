import { type ReactElement, useState } from 'react';
import { CalendarTime, FormattedDate, FormattedDateRange, FormattedDateTime } from 'react-dateline';
import { DatePicker } from '../date-picker';
import { SettingsPanel } from '../settings-panel';
import '../rows.css';

const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  const [day, setDay] = useState<string | null>(null);
  return (
    <SettingsPanel>
      <ul className="rows">
        <li>
          Invoice date <FormattedDate value={now} format="short" />
        </li>
        <li>
          Next meeting <FormattedDateTime value={now + 13 * DAY} format="medium" />
        </li>
        <li>
          Holiday <FormattedDateRange start="2026-04-16" end="2026-04-23" dir="auto" />
        </li>
        <li>
          Last sign-in <CalendarTime value={now - DAY} />
        </li>
      </ul>
      <DatePicker value={day} onChange={setDay} />
    </SettingsPanel>
  );
}
