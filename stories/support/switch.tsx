import type { ReactElement } from 'react';

interface SwitchProps<Name> {
  label: string;
  names: readonly Name[];
  chosen: Name | undefined;
  onChoose: (name: Name) => void;
}

/** A row of buttons, of which one is pressed. */
export function Switch<Name extends string>({
  label,
  names,
  chosen,
  onChoose,
}: SwitchProps<Name>): ReactElement {
  return (
    <div className="row" role="group" aria-label={label}>
      <span className="muted">{label}</span>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === chosen}
          onClick={() => onChoose(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
