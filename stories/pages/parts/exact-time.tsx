import * as Tooltip from '@radix-ui/react-tooltip';
import { type ReactElement, useState } from 'react';
import { type DateValue, FormattedDateTime, RelativeTime } from 'react-dateline';
import './exact-time.css';

/** It needs one `<Tooltip.Provider>` above it, which keeps only one tooltip open at a time. */
export function ExactTime({ value }: { value: DateValue }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <Tooltip.Root open={isOpen} onOpenChange={setOpen}>
      <Tooltip.Trigger
        className="exact-time"
        // Radix closes a tooltip on a click, but on a touch screen a tap is the only way to open it.
        onClick={(event) => {
          event.preventDefault();
          setOpen(true);
        }}
      >
        <RelativeTime value={value} title="" />
      </Tooltip.Trigger>
      <Tooltip.Content className="exact-time-tooltip" side="right" avoidCollisions={false}>
        <FormattedDateTime value={value} format="full" />
      </Tooltip.Content>
    </Tooltip.Root>
  );
}
