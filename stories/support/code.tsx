import { type ReactElement, useState } from 'react';

/** Code with a button that copies it. */
export function Code({ label, children }: { label: string; children: string }): ReactElement {
  const [copied, setCopied] = useState<{ code: string; message: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children);
      setCopied({ code: children, message: 'Copied' });
    } catch {
      setCopied({ code: children, message: 'Select the code to copy it' });
    }
  }
  return (
    <figure className="code">
      <figcaption>
        {label}
        <button type="button" onClick={copy} aria-live="polite">
          {copied?.code === children ? copied.message : 'Copy'}
        </button>
      </figcaption>
      <pre>{children}</pre>
    </figure>
  );
}
