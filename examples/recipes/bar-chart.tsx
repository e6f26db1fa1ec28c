import type { ReactElement } from 'react';

export interface Point {
  at: number;
  value: number;
}

interface BarChartProps {
  points: Point[];
  tickFormatter: (at: number, index: number) => string;
  labelFormatter: (at: number, points: Point[]) => string;
}

/** Stands in for a chart library, and calls its formatters as those do. */
export function BarChart({ points, tickFormatter, labelFormatter }: BarChartProps): ReactElement {
  return (
    <ol className="chart">
      {points.map((point, index) => (
        <li key={point.at} title={`${labelFormatter(point.at, [point])}: ${point.value}`}>
          <div style={{ height: point.value }} />
          {tickFormatter(point.at, index)}
        </li>
      ))}
    </ol>
  );
}
