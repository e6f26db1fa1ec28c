import type { ReactElement } from 'react';
import { type DurationOptions, FormattedDuration } from 'react-dateline';
import './rows.css';

// These options are plain data, so they can also be a preset, or be stored as JSON.
const latency = {
  units: ['hour', 'minute', 'second', 'millisecond', 'microsecond'],
  labels: {
    hour: '{n}h',
    minute: '{n}m',
    second: '{n}s',
    millisecond: '{n}ms',
    microsecond: '{n}µs',
  },
  rounding: 'nearest',
  steps: [
    { within: { seconds: 1 }, maxUnits: 1 },
    { within: { minutes: 1 }, maxUnits: 1, fractionDigits: 2, minFractionDigits: 2 },
    { units: ['hour', 'minute', 'second'], maxUnits: 2, keepZeros: true, separator: ' ' },
  ],
} satisfies DurationOptions;

export function Latencies({ routes }: { routes: Record<string, number | null> }): ReactElement {
  return (
    <ul className="rows">
      {Object.entries(routes).map(([route, milliseconds]) => (
        <li key={route}>
          {route}{' '}
          <FormattedDuration
            value={milliseconds}
            {...latency}
            fallback="No data"
            fallbackAs="span"
          />
        </li>
      ))}
    </ul>
  );
}
