import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';
import { Bar, BarChart, ResponsiveContainer, Tooltip, XAxis } from 'recharts';
import './chart.css';

export interface DailyTotal {
  /** A calendar date, such as "2026-11-20". As an instant, it would be another day in some zones. */
  day: string;
  value: number | null;
}

export function Visits({ totals }: { totals: DailyTotal[] }): ReactElement {
  const { date } = useFormatter();
  return (
    <figure className="chart">
      <figcaption>Visits each day</figcaption>
      {totals.length ? (
        <ResponsiveContainer height={200} initialDimension={{ width: 480, height: 200 }}>
          <BarChart data={totals} title="Visits">
            <XAxis
              dataKey="day"
              tickFormatter={(day) => date(day, { month: 'short', day: 'numeric' })}
              stroke="currentColor"
            />
            <Tooltip
              // In its first render, Recharts passes the bar's index in place of its day.
              labelFormatter={(day) => typeof day === 'string' && date(day, 'long')}
              defaultIndex={totals.length - 1}
              labelStyle={{ color: '#222' }}
            />
            <Bar dataKey="value" name="Visits" fill="#4763c7" isAnimationActive={false} />
          </BarChart>
        </ResponsiveContainer>
      ) : (
        <p>No data</p>
      )}
    </figure>
  );
}
