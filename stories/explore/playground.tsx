import { type ReactElement, useEffect, useRef } from 'react';
import {
  createFormatter,
  type DatelineError,
  DateProvider,
  FormattedDate,
  FormattedDateTime,
  FormattedTime,
} from 'react-dateline';
import { flushSync } from 'react-dom';
import { ExampleFiles } from '../code/example';
import { Heading } from '../support/heading';
import { type Globals, INSTANT, settingsFrom } from '../support/settings';
import { useSessionState } from '../support/use-session-state';
import { DIRECTIVES, findMistakes } from './directives';
import { MenuField, TextField } from './playground-fields';

const COMPONENTS = { date: FormattedDate, time: FormattedTime, dateTime: FormattedDateTime };
const EPOCH_UNITS = ['', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds'] as const;
const DATE_ORDERS = ['', 'DMY', 'MDY'] as const;

const FIRST_INPUT = {
  value: INSTANT,
  pattern: '%A %-d %B %Y, %H:%M %Z',
  table: 'dateTime' as keyof typeof COMPONENTS,
  epochUnit: '' as (typeof EPOCH_UNITS)[number],
  inputDateOrder: '' as (typeof DATE_ORDERS)[number],
};

const SAMPLES = [
  '2025-11-03',
  '2025-11-03 14:22:18.5 -0700',
  'Nov 3, 2025 2:22 PM',
  '1762197738',
  '03/04/2025',
];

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

export function Playground({ globals }: { globals: Globals }): ReactElement {
  const [input, setInput] = useSessionState('playground', FIRST_INPUT);
  const { value, pattern, table } = input;
  const field = <Name extends keyof typeof input>(
    name: Name,
  ): { value: (typeof input)[Name]; onChange: (next: (typeof input)[Name]) => void } => ({
    value: input[name],
    onChange: (next) => setInput({ ...input, [name]: next }),
  });

  const patternField = useRef<HTMLInputElement>(null);
  function insertAtCaret(directive: string): void {
    const element = patternField.current!;
    const [start, end] = [element.selectionStart!, element.selectionEnd!];
    flushSync(() =>
      field('pattern').onChange(pattern.slice(0, start) + directive + pattern.slice(end)),
    );
    element.focus({ preventScroll: true });
    element.setSelectionRange(start + directive.length, start + directive.length);
  }
  // Until someone has placed the caret, a directive goes at the end.
  useEffect(() => patternField.current!.setSelectionRange(9999, 9999), []);

  const reading = {
    epochUnit: input.epochUnit || undefined,
    inputDateOrder: input.inputDateOrder || undefined,
  };
  const settings = { ...settingsFrom(globals), ...reading };
  const errors: DatelineError[] = [];
  const formatter = createFormatter({ ...settings, onError: (error) => errors.push(error) });
  const text = formatter[table](value, pattern || undefined);

  // While the value is half typed, the directives' examples fall back to one that works.
  const quiet = createFormatter({ ...settings, onError: () => {} });
  const example = quiet.dateTime(value, '%F %T') ? value : INSTANT;
  const mistakes = findMistakes(pattern, (directive) => quiet.dateTime(INSTANT, directive));

  // A pattern gets a name of its own, so that the code replaces no format that the app has.
  const Component = COMPONENTS[table] as typeof FormattedDateTime;
  const element = pattern.includes('%') ? (
    <DateProvider formats={{ [table]: { custom: pattern } }}>
      <Component value={value} format="custom" {...reading} />
    </DateProvider>
  ) : (
    <Component value={value} format={pattern || undefined} {...reading} />
  );

  return (
    <>
      <Heading title="Playground">
        Type a pattern or the name of a format, and a value. The toolbar sets the locale and the
        zone. A click on a directive inserts it at the caret.
      </Heading>
      <div className="pinned">
        <TextField label="Pattern" ref={patternField} {...field('pattern')} />
        <output className="card result" aria-label="Result">
          {text ? (
            <span className="text" data-testid="result">
              {text}
            </span>
          ) : (
            <span className="muted">No date is shown. A component would render its fallback.</span>
          )}
          {errors.map(({ code, message }) => (
            <span key={message} className="danger">
              <strong>{code}</strong>: {message}
            </span>
          ))}
          {mistakes.map((mistake) => (
            <span key={mistake} className="danger">
              {mistake}
            </span>
          ))}
        </output>
      </div>
      <div className="fields">
        <TextField label="Value" {...field('value')} />
        <MenuField
          label="Table of formats"
          choices={['date', 'time', 'dateTime']}
          {...field('table')}
        />
        <MenuField label="epochUnit" choices={EPOCH_UNITS} {...field('epochUnit')} />
        <MenuField label="inputDateOrder" choices={DATE_ORDERS} {...field('inputDateOrder')} />
      </div>
      <div className="row">
        <span className="muted">Try</span>
        {SAMPLES.map((sample) => (
          <button key={sample} type="button" onClick={() => field('value').onChange(sample)}>
            <code>{sample}</code>
          </button>
        ))}
      </div>
      <ExampleFiles element={element} globals={globals} />
      <DirectiveTables
        print={(directive) => quiet.dateTime(example, directive)}
        onPick={insertAtCaret}
      />
    </>
  );
}
