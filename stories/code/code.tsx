import { Highlight } from 'prism-react-renderer';
import { type ReactElement, useState } from 'react';
import './code.css';

/** The colours are in code.css, where they can follow the system's light or dark setting. */
const NO_THEME = { plain: {}, styles: [] };

/** One file, with a button that copies it. */
export function Code({ file, children }: { file: string; children: string }): ReactElement {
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
    <figure className="code" aria-label={file} dir="ltr">
      <figcaption>
        {file}
        <button type="button" onClick={copy} aria-live="polite">
          {copied?.code === children ? copied.message : 'Copy'}
        </button>
      </figcaption>
      <Highlight code={children.trim()} language={file.split('.').at(-1)!} theme={NO_THEME}>
        {({ tokens, getTokenProps }) => (
          <pre>
            {tokens.map((line, row) => (
              <span key={row} className="line">
                {line.map(
                  (token, index) =>
                    token.empty || <span key={index} {...getTokenProps({ token })} />,
                )}
                {'\n'}
              </span>
            ))}
          </pre>
        )}
      </Highlight>
    </figure>
  );
}
