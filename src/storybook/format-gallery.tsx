'use client';

import { type CSSProperties, type ReactElement, useContext, useState } from 'react';
import { DateContext } from '../react/context.js';
import { type GalleryRow, readGallery } from './gallery-tables.js';

// Colours come from the page's text, so that the gallery suits any theme and needs no style sheet.
const LINE = '1px solid color-mix(in srgb, currentColor 20%, transparent)';
const STYLES = {
  table: { width: '100%', borderCollapse: 'collapse', tableLayout: 'fixed' },
  cell: {
    padding: '8px 12px 8px 0',
    borderBottom: LINE,
    textAlign: 'start',
    verticalAlign: 'baseline',
    overflowWrap: 'anywhere',
  },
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
    <tr>
      <th scope="row" style={STYLES.cell}>
        <code>{name}</code> {isBuiltIn && <span style={STYLES.aside}>built in</span>}
      </th>
      <td style={STYLES.cell}>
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
      <td style={STYLES.cell}>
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
      {readGallery(useContext(DateContext).client).map(({ name, component, caption, rows }) => (
        <section key={name}>
          <h2>
            {name} <code style={STYLES.aside}>{`<${component}>`}</code>
          </h2>
          <table style={STYLES.table} aria-label={name}>
            <thead>
              <tr>
                <th style={{ ...STYLES.cell, width: '17%' }}>Name</th>
                <th style={STYLES.cell}>
                  Result <span style={STYLES.aside}>for {caption}</span>
                </th>
                <th style={{ ...STYLES.cell, width: '44%' }}>JSX</th>
              </tr>
            </thead>
            <tbody>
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
