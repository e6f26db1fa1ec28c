import type { ReactElement } from 'react';
import type { Step } from '../support/presets';

/** The limits to choose from, from the narrowest to the widest. */
export const LIMITS: Record<string, Step['within']> = {
  '10 seconds': { seconds: 10 },
  '1 minute': { minutes: 1 },
  '1 hour': { hours: 1 },
  '24 hours': { hours: 24 },
  'the same day': 'day',
  '2 days': { days: 2 },
  'the same week': 'week',
  '7 days': { days: 7 },
  '1 month': { months: 1 },
  'the same year': 'year',
  '1 year': { years: 1 },
  '2 years': { years: 2 },
  'any time': undefined,
};

const DIRECTIONS: Record<string, Step['direction']> = {
  both: undefined,
  past: 'past',
  future: 'future',
};

const LOOKS: Record<string, Step> = {
  'words: 5 minutes ago': {},
  'words, with seconds': { precision: 'second' },
  'words: 5 min. ago': { width: 'short' },
  'words: 5m': { width: 'narrow', suffix: false },
  'time: 2:22 PM': { time: 'short' },
  'date: Mon': { date: { weekday: 'short' } },
  'date: Nov 3': { date: { month: 'short', day: 'numeric' } },
  'date: Nov 3, 2025': { date: 'medium' },
  'date and time': { dateTime: 'medium' },
  'your text': { text: 'recently' },
};

function Choice<Value>({
  label,
  choices,
  value,
  onChange,
}: {
  label: string;
  choices: Record<string, Value>;
  value: Value;
  onChange: (value: Value) => void;
}): ReactElement {
  const name = Object.keys(choices).find(
    (key) => JSON.stringify(choices[key]) === JSON.stringify(value),
  );
  return (
    <select
      aria-label={label}
      value={name}
      onChange={(event) => onChange(choices[event.target.value] as Value)}
    >
      {Object.keys(choices).map((key) => (
        <option key={key}>{key}</option>
      ))}
    </select>
  );
}

/** The controls for one step. */
export function StepFields({
  number,
  step,
  onChange,
}: {
  number: number;
  step: Step;
  onChange: (step: Step) => void;
}): ReactElement {
  const { within, direction, ...look } = step;
  const hasText = step.text !== undefined;
  return (
    <>
      <Choice
        label={`Step ${number} matches within`}
        choices={LIMITS}
        value={within}
        onChange={(limit) => onChange({ within: limit, direction, ...look })}
      />
      <Choice
        label={`Direction of step ${number}`}
        choices={DIRECTIONS}
        value={direction}
        onChange={(side) => onChange({ within, direction: side, ...look })}
      />
      <div className="look">
        <Choice
          label={`Step ${number} shows`}
          choices={LOOKS}
          value={hasText ? LOOKS['your text']! : look}
          onChange={(next) => onChange({ within, direction, ...next })}
        />
        {hasText && (
          <input
            type="text"
            aria-label={`Text of step ${number}`}
            value={step.text}
            onChange={(event) => onChange({ within, direction, text: event.target.value })}
          />
        )}
      </div>
    </>
  );
}
