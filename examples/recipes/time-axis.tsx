import type { ReactElement } from 'react';
import { useFormatter } from 'react-dateline';
import { Line, LineChart, ResponsiveContainer, XAxis } from 'recharts';

const [QUARTER_HOUR, HOUR] = [900_000, 3_600_000];

export function Load({ points }: { points: { at: number; value: number }[] }): ReactElement {
  const { date, time } = useFormatter();
  const [from, to] = [points[0]!.at, points.at(-1)!.at];
  const hoursPerTick = [1, 3, 6, 12].find((hours) => to - from <= 6 * hours * HOUR) ?? 24;
  const hourOfDay = (at: number): number => Number(time(at, (t) => `${t.hour + t.minute / 60}`));

  // The ticks are on the hours of the display zone, which in Nepal are a quarter past those of UTC.
  const ticks: number[] = [];
  for (let at = Math.ceil(from / QUARTER_HOUR) * QUARTER_HOUR; at <= to; at += QUARTER_HOUR)
    if (hourOfDay(at) % hoursPerTick === 0) ticks.push(at);
  const printTick = (at: number): string =>
    hourOfDay(at) ? time(at, { hour: 'numeric' }) : date(at, { month: 'short', day: 'numeric' });

  return (
    <ResponsiveContainer height={160} initialDimension={{ width: 480, height: 160 }}>
      <LineChart data={points} title="Load" margin={{ left: 24, right: 24 }}>
        <XAxis
          dataKey="at"
          type="number"
          domain={[from, to]}
          ticks={ticks}
          tickFormatter={printTick}
          stroke="currentColor"
        />
        <Line dataKey="value" stroke="#4763c7" dot={false} isAnimationActive={false} />
      </LineChart>
    </ResponsiveContainer>
  );
}
