import { type ReactElement, useState } from 'react';
import { createFormatter, type DatelineError } from 'react-dateline';
import { Code } from '../support/code';
import { Heading } from '../support/heading';
import { INSTANT, type ToolbarSettings } from '../support/settings';
import { DIRECTIVES } from './directives';
import { COMPONENTS, type Table } from './tables';

const SAMPLES = [
  '2025-11-03',
  '2025-11-03 14:22:18.5 -0700',
  'Nov 3, 2025 2:22 PM',
  '1762197738',
  '03/04/2025',
];

function providerCode(
  { locale, timeZone, formats }: ToolbarSettings,
  table: Table,
  pattern: string,
  value: string,
): string {
  const own = `default: ${JSON.stringify(pattern)}`;
  const tables = formats
    ? `...railsFormats, ${table}: { ...railsFormats.${table}, ${own} }`
    : `${table}: { ${own} }`;
  const valueProp = /["&]/.test(value) ? `{${JSON.stringify(value)}}` : `"${value}"`;
  return [
    `const formats = { ${tables} };`,
    '',
    `<DateProvider locale="${locale}" timeZone="${timeZone}" formats={formats}>`,
    `  <${COMPONENTS[table]} value=${valueProp} />`,
    '</DateProvider>',
  ].join('\n');
}

function DirectiveTables({
  print,
  onPick,
}: {
  print: (pattern: string) => string;
  onPick: (pattern: string) => void;
}): ReactElement {
  return (
    <div className="columns">
      {Object.entries(DIRECTIVES).map(([group, directives]) => (
        <section key={group}>
          <h2>{group}</h2>
          <table className="directives" aria-label={group}>
            <tbody>
              {Object.entries(directives).map(([directive, meaning]) => (
                <tr key={directive}>
                  <th scope="row">
                    <button
                      type="button"
                      aria-label={`Add ${directive}`}
                      onClick={() => onPick(directive)}
                    >
                      {directive}
                    </button>
                  </th>
                  <td className="muted">{meaning}</td>
                  <td>
                    <span className="text">{print(directive)}</span>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      ))}
    </div>
  );
}

export function Playground({ settings }: { settings: ToolbarSettings }): ReactElement {
  const [value, setValue] = useState(INSTANT);
  const [pattern, setPattern] = useState('%A, %B %o at %-I:%M%P %Z');
  const [table, setTable] = useState<Table>('dateTime');

  const errors: DatelineError[] = [];
  const text = createFormatter({ ...settings, onError: (error) => errors.push(error) })[table](
    value,
    pattern,
  );
  // While the value is half typed, the examples fall back to one that works.
  const quiet = createFormatter({ ...settings, onError: () => {} });
  const example = quiet.dateTime(value) ? value : INSTANT;

  return (
    <>
      <Heading title="Playground">
        Type a value and a pattern or format name. The toolbar sets the locale and zone, and a click
        on a directive adds it.
      </Heading>
      <div className="fields">
        <label>
          Value
          <input
            type="text"
            spellCheck={false}
            value={value}
            onChange={(event) => setValue(event.target.value)}
          />
        </label>
        <label>
          Pattern
          <input
            type="text"
            spellCheck={false}
            value={pattern}
            onChange={(event) => setPattern(event.target.value)}
          />
        </label>
        <label>
          Table
          <select value={table} onChange={(event) => setTable(event.target.value as Table)}>
            {Object.keys(COMPONENTS).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      </div>
      <div className="row">
        <span className="muted">Try</span>
        {SAMPLES.map((sample) => (
          <button key={sample} type="button" onClick={() => setValue(sample)}>
            <code>{sample}</code>
          </button>
        ))}
      </div>
      <output className="card result" aria-label="Result">
        {text ? (
          <span className="text">{text}</span>
        ) : (
          <span className="muted">No date is shown. A component would render its fallback.</span>
        )}
        {errors.map(({ code, message }) => (
          <span key={message} className="danger">
            <strong>{code}</strong>: {message}
          </span>
        ))}
      </output>
      <Code label="Provider settings">{providerCode(settings, table, pattern, value)}</Code>
      <DirectiveTables
        print={(directive) => quiet.dateTime(example, directive)}
        onPick={(directive) => setPattern(`${pattern} ${directive}`.trimStart())}
      />
    </>
  );
}
