import { type ReactElement, useId, useState } from 'react';
import { type DateValue, FormattedDateTime, RelativeTime } from 'react-dateline';

export function ExactTime({ value }: { value: DateValue }): ReactElement {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <span className="exact" onMouseEnter={() => setOpen(true)} onMouseLeave={() => setOpen(false)}>
      <button
        type="button"
        aria-describedby={id}
        onClick={() => setOpen(true)}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={(event) => event.key === 'Escape' && setOpen(false)}
      >
        <RelativeTime value={value} title="" />
      </button>
      <span id={id} role="tooltip" hidden={!isOpen}>
        <FormattedDateTime value={value} format="full" />
      </span>
    </span>
  );
}
