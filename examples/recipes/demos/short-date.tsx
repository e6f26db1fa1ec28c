import type { ReactElement } from 'react';
import { ShortDate } from '../short-date';
import '../rows.css';

const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <ul className="rows">
      <li>
        Updated <ShortDate value={now - 20 * DAY} />
      </li>
      <li>
        Created <ShortDate value={now - 400 * DAY} />
      </li>
    </ul>
  );
}
