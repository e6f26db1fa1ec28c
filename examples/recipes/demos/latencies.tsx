import type { ReactElement } from 'react';
import { Latencies } from '../latencies';

const MILLISECONDS = {
  Health: 0.4,
  Search: 250.3,
  Checkout: 1499,
  Import: 59_997,
  Report: 125_200,
  Backup: 5_412_000,
};

export function Demo(): ReactElement {
  return <Latencies routes={MILLISECONDS} />;
}
