import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';
import { Bar, BarChart, Tooltip, XAxis } from 'recharts';

export function Visits({ points }: { points: { at: number; value: number }[] }): ReactElement {
  const { date } = useFormatter();
  return (
    <BarChart data={points} width={480} height={200} title="Visits">
      <XAxis
        dataKey="at"
        tickFormatter={(at) => date(at, { month: 'short', day: 'numeric' })}
        stroke="currentColor"
      />
      <Tooltip labelFormatter={(at) => date(Number(at), 'long')} defaultIndex={points.length - 1} />
      <Bar dataKey="value" name="Visits" fill="#4763c7" isAnimationActive={false} />
    </BarChart>
  );
}
