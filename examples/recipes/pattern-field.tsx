import { type ReactElement, useId } from 'react';
import { isUsablePattern, type PatternKind } from './usable-pattern';
import './form.css';

const WORDS = {
  date: { label: 'Date pattern', example: '%d.%m.%Y' },
  time: { label: 'Time pattern', example: '%H:%M' },
};

interface PatternFieldProps {
  kind: PatternKind;
  value: string;
  onChange: (value: string) => void;
}

/** A text field that tells the user when their pattern cannot be used. */
export function PatternField({ kind, value, onChange }: PatternFieldProps): ReactElement {
  const messageId = useId();
  const { label, example } = WORDS[kind];
  const isUsable = isUsablePattern(kind, value);
  return (
    <div>
      <label>
        {label}
        <input
          type="text"
          value={value}
          onChange={({ target }) => onChange(target.value)}
          aria-invalid={!isUsable}
          aria-describedby={messageId}
          autoCapitalize="off"
          spellCheck={false}
        />
      </label>
      <p id={messageId} className="message" role="status">
        {!isUsable && `Enter a pattern such as ${example}. Until then, the default is used.`}
      </p>
    </div>
  );
}
