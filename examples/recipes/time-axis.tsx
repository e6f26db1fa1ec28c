import type { ReactElement } from 'react';
import { Line, LineChart, ResponsiveContainer, XAxis } from 'recharts';
import { useTimeTicks } from './time-ticks';
import './chart.css';

export interface Point {
  /** The instant, in epoch milliseconds. A point without one is left out. */
  at: number | null;
  /** A point without a value leaves a gap in the line. */
  value: number | null;
}

type TimedPoint = Point & { at: number };

/** It needs at least one point, and the points in order of time. */
function TimeChart({ points, title }: { points: TimedPoint[]; title: string }): ReactElement {
  const [from, to] = [points[0]!.at, points.at(-1)!.at];
  const { ticks, printTick } = useTimeTicks(from, to);
  return (
    <ResponsiveContainer height={200} initialDimension={{ width: 480, height: 200 }}>
      <LineChart data={points} title={title} margin={{ top: 8, left: 32, right: 32 }}>
        <XAxis
          dataKey="at"
          type="number"
          domain={[from, to]}
          ticks={ticks}
          tickFormatter={printTick}
          fontSize={12}
          stroke="currentColor"
        />
        {/* Without its dot, a point that has no neighbour would be invisible. */}
        <Line dataKey="value" stroke="#4763c7" dot={{ r: 1.5 }} isAnimationActive={false} />
      </LineChart>
    </ResponsiveContainer>
  );
}

export function Load({ points, caption }: { points: Point[]; caption: string }): ReactElement {
  const timed = points
    .filter((point): point is TimedPoint => point.at != null)
    .sort((a, b) => a.at - b.at);
  return (
    <figure className="chart">
      <figcaption>{caption}</figcaption>
      {timed.length ? <TimeChart points={timed} title={caption} /> : <p>No data</p>}
    </figure>
  );
}
