import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';
import { Bar, BarChart, ResponsiveContainer, Tooltip, XAxis } from 'recharts';

export function Visits({ points }: { points: { at: number; value: number }[] }): ReactElement {
  const { date } = useFormatter();
  return (
    <ResponsiveContainer height={200} initialDimension={{ width: 480, height: 200 }}>
      <BarChart data={points} title="Visits">
        <XAxis
          dataKey="at"
          tickFormatter={(at) => date(at, { month: 'short', day: 'numeric' })}
          stroke="currentColor"
        />
        <Tooltip
          labelFormatter={(at) => date(Number(at), 'long')}
          defaultIndex={points.length - 1}
          labelStyle={{ color: '#222' }}
        />
        <Bar dataKey="value" name="Visits" fill="#4763c7" isAnimationActive={false} />
      </BarChart>
    </ResponsiveContainer>
  );
}
