import type { ReactElement } from 'react';
import { DateProvider } from 'react-dateline';
import { QuarterLabel, WeekLabel } from '../period-labels';
import '../rows.css';

export function Demo(): ReactElement {
  return (
    <ul className="rows">
      <li>
        The locale’s week <WeekLabel day="2026-06-10" />
      </li>
      <DateProvider weekStartsOn={1}>
        <li>
          A week from Monday <WeekLabel day="2026-06-10" />
        </li>
      </DateProvider>
      <li>
        Quarter <QuarterLabel day="2026-06-10" />
      </li>
    </ul>
  );
}
