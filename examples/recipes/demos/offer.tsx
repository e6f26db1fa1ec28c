import type { ReactElement } from 'react';
import { Offer } from '../offer';

const SECOND = 1000;
const MINUTE = 60_000;
const HOUR = 3_600_000;
const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  return <Offer endsAt={now + 2 * DAY + 4 * HOUR + 17 * MINUTE + 9 * SECOND} />;
}
