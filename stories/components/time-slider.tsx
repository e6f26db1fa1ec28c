import type { Decorator } from '@storybook/react-vite';
import type { ReactElement, ReactNode } from 'react';
import { FormattedDateTime, useFormatter, useNow } from 'react-dateline';
import { useArgs } from 'storybook/preview-api';
import '../pages/parts/facts.css';
import { NOW } from '../support/settings';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

/** Seconds from the present, on both sides of each change of wording. */
const STOPS = [
  0,
  12,
  59,
  MINUTE,
  5 * MINUTE,
  59 * MINUTE,
  HOUR,
  5 * HOUR,
  23 * HOUR,
  26 * HOUR,
  2 * DAY,
  6 * DAY,
  7 * DAY,
  27 * DAY,
  32 * DAY,
  180 * DAY,
  360 * DAY,
  366 * DAY,
  1100 * DAY,
];

/** The moments that the slider stops at, from the earliest to the latest. */
const MOMENTS = [
  ...STOPS.slice(1)
    .map((seconds) => -seconds)
    .reverse(),
  ...STOPS,
].map((seconds) => Date.parse(NOW) + seconds * 1000);

interface TimeSliderProps {
  value: string;
  onChange: (value: string) => void;
  children: ReactNode;
}

function TimeSlider({ value, onChange, children }: TimeSliderProps): ReactElement {
  const stop = MOMENTS.findLastIndex((moment) => moment <= Date.parse(value));
  return (
    <div className="slider">
      <strong data-testid="result">{children}</strong>
      <input
        type="range"
        aria-label="Value"
        aria-valuetext={useFormatter().relative(value)}
        max={MOMENTS.length - 1}
        value={Math.max(stop, 0)}
        onChange={({ target }) => onChange(new Date(MOMENTS[target.valueAsNumber]!).toISOString())}
      />
      <dl className="facts">
        <dt>Value</dt>
        <dd>
          <FormattedDateTime value={value} format="full" />
        </dd>
        <dt>Present</dt>
        <dd>
          <FormattedDateTime value={useNow('second')} format="full" />
        </dd>
      </dl>
    </div>
  );
}

/** Adds a slider that sets the story's `value`, so that the control and the code follow it. */
export const withTimeSlider: Decorator = function WithTimeSlider(Story) {
  const [{ value }, updateArgs] = useArgs<{ value: string }>();
  return (
    <TimeSlider value={value} onChange={(next) => updateArgs({ value: next })}>
      <Story />
    </TimeSlider>
  );
};
