import type { ReactElement } from 'react';
import { WorldClock } from '../world-clock';

export function Demo(): ReactElement {
  return (
    <WorldClock
      cities={{
        Honolulu: 'Pacific/Honolulu',
        London: 'Europe/London',
        Kathmandu: 'Asia/Kathmandu',
        Auckland: 'Pacific/Auckland',
      }}
    />
  );
}
