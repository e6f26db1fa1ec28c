import { type ReactElement, useState } from 'react';
import {
  FormattedDateTime,
  RelativeTime,
  type RelativeTimeProps,
  useFormatter,
} from 'react-dateline';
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

export function TimeSlider(props: RelativeTimeProps): ReactElement {
  const [step, setStep] = useState(-4);
  const value = Date.parse(NOW) + Math.sign(step) * STOPS[Math.abs(step)]! * 1000;
  return (
    <div className="slider">
      <strong>
        <RelativeTime {...props} value={value} />
      </strong>
      <input
        type="range"
        aria-label="Value"
        aria-valuetext={useFormatter().relative(value)}
        min={1 - STOPS.length}
        max={STOPS.length - 1}
        value={step}
        onChange={(event) => setStep(event.target.valueAsNumber)}
      />
      <dl className="facts">
        <dt>Value</dt>
        <dd>
          <FormattedDateTime value={value} format="full" />
        </dd>
        <dt>Present</dt>
        <dd>
          <FormattedDateTime value={NOW} format="full" />
        </dd>
      </dl>
    </div>
  );
}
