import type { ReactElement } from 'react';
import { DateProvider } from 'react-dateline';
import { Months, Weekdays } from '../names';

export function Demo(): ReactElement {
  return (
    <div>
      <Months />
      <Weekdays />
      <DateProvider weekStartsOn={1}>
        <Weekdays />
      </DateProvider>
    </div>
  );
}
