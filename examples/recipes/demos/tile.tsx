import type { ReactElement } from 'react';
import { DateTile } from '../date-tile';

export function Demo({ now }: { now: number }): ReactElement {
  return <DateTile at={now} />;
}
