'use client';

import { type CSSProperties, type ReactElement, useState } from 'react';
import { useFullContext } from '../react/use-full-context.js';
import { type GalleryRow, readGallery } from './gallery-tables.js';

// Colours come from the page's text, so that the gallery suits any theme and needs no style sheet.
const LINE = '1px solid color-mix(in srgb, currentColor 20%, transparent)';
const CELL = {
  minWidth: 0,
  padding: 0,
  border: 0,
  textAlign: 'start',
  overflowWrap: 'break-word',
} as const;
const STYLES = {
  table: { display: 'block' },
  // A row's cells wrap, so that on a phone they stand under each other and no word is broken.
  row: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'baseline',
    gap: '4px 12px',
    padding: '8px 0',
    borderBottom: LINE,
  },
  name: { ...CELL, flex: '0 0 11rem' },
  result: { ...CELL, flex: '1 1 14rem' },
  code: { ...CELL, flex: '1 1 24rem' },
  aside: { fontSize: '0.85em', fontWeight: 'normal' },
  results: { display: 'flex', flexWrap: 'wrap', gap: '4px 6px', whiteSpace: 'pre-wrap' },
  oneOfMany: { padding: '0 6px', border: LINE, borderRadius: 4 },
  jsx: { display: 'flex', gap: 8, justifyContent: 'space-between', alignItems: 'baseline' },
  button: {
    flex: 'none',
    padding: '2px 8px',
    border: LINE,
    borderRadius: 4,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    fontSize: '0.85em',
    cursor: 'pointer',
  },
} satisfies Record<string, CSSProperties>;

function CopyButton({ text }: { text: string }): ReactElement {
  const [label, setLabel] = useState('Copy');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLabel('Copied');
    } catch {
      setLabel('Select it to copy');
    }
  }
  return (
    <button
      type="button"
      style={STYLES.button}
      aria-live="polite"
      onClick={copy}
      onBlur={() => setLabel('Copy')}
    >
      {label}
    </button>
  );
}

function Row({ name, isBuiltIn, results, errors, jsx }: GalleryRow): ReactElement {
  return (
    <tr style={STYLES.row}>
      <th scope="row" style={STYLES.name}>
        <code>{name}</code> {isBuiltIn && <span style={STYLES.aside}>built in</span>}
      </th>
      <td style={STYLES.result}>
        <div style={STYLES.results}>
          {results.map((text, index) => (
            <bdi key={index} style={results.length > 1 ? STYLES.oneOfMany : undefined}>
              {text}
            </bdi>
          ))}
        </div>
        {errors.map((message) => (
          <div key={message} style={STYLES.aside}>
            <strong>Error:</strong> {message}
          </div>
        ))}
      </td>
      <td style={STYLES.code}>
        <div style={STYLES.jsx}>
          <code style={{ fontSize: '0.8rem' }}>{jsx}</code>
          <CopyButton text={jsx} />
        </div>
      </td>
    </tr>
  );
}

/**
 * Shows every format and preset of the provider above it, with results and the JSX to copy.
 *
 * @example
 * export const OurDates = { render: () => <FormatGallery /> };
 */
export function FormatGallery(): ReactElement {
  return (
    <div dir="ltr">
      {readGallery(useFullContext().client).map(({ name, components, caption, rows }) => (
        <section key={name}>
          <h2>{name}</h2>
          <p style={STYLES.aside}>
            <code>{`import { ${components.join(', ')} } from 'react-dateline';`}</code>
          </p>
          <table style={STYLES.table} aria-label={name}>
            <thead style={STYLES.table}>
              <tr style={STYLES.row}>
                <th style={STYLES.name}>Name</th>
                <th style={STYLES.result}>
                  Result <span style={STYLES.aside}>for {caption}</span>
                </th>
                <th style={STYLES.code}>JSX</th>
              </tr>
            </thead>
            <tbody style={STYLES.table}>
              {rows.map((row) => (
                <Row key={row.name} {...row} />
              ))}
            </tbody>
          </table>
        </section>
      ))}
    </div>
  );
}
