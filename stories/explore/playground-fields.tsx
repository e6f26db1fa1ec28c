import type { ComponentProps, ReactElement } from 'react';

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function TextField({
  label,
  onChange,
  ...input
}: FieldProps<string> & Pick<ComponentProps<'input'>, 'ref'>): ReactElement {
  return (
    <label className="wide">
      {label}
      <input
        type="text"
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
        {...input}
      />
    </label>
  );
}

/** A menu in which "" stands for a setting that is left out. */
export function MenuField<Value extends string>({
  label,
  value,
  onChange,
  choices,
}: FieldProps<Value> & { choices: readonly Value[] }): ReactElement {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice || 'Not set'}
          </option>
        ))}
      </select>
    </label>
  );
}
