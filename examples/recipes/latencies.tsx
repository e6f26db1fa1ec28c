import type { ReactElement } from 'react';
import { type DurationOptions, FormattedDuration } from 'react-dateline';

const latency = {
  rounding: 'nearest',
  steps: [
    { within: { milliseconds: 1 }, text: '<1ms' },
    { within: { seconds: 1 }, format: '%Qms' },
    { within: { minutes: 1 }, format: '%-S.%2Ns' },
    { format: '%-Mm %-Ss' },
  ],
} satisfies DurationOptions;

export function Latencies({ routes }: { routes: Record<string, number> }): ReactElement {
  return (
    <ul className="rows">
      {Object.entries(routes).map(([route, milliseconds]) => (
        <li key={route}>
          {route} <FormattedDuration value={milliseconds} {...latency} />
        </li>
      ))}
    </ul>
  );
}
