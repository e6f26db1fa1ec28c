import { type ReactElement, useState } from 'react';
import { DateProvider, RelativeTime } from 'react-dateline';
import { Code } from '../support/code';
import { Heading } from '../support/heading';
import { PRESETS, type Step } from '../support/presets';
import { NOW } from '../support/settings';
import { Switch } from '../support/switch';
import { StepFields } from './step-fields';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const AGES: Record<string, number> = {
  '5 minutes ahead': -5 * MINUTE,
  '2 seconds': 2,
  '30 seconds': 30,
  '5 minutes': 5 * MINUTE,
  '50 minutes': 50 * MINUTE,
  '3 hours': 3 * HOUR,
  '20 hours': 20 * HOUR,
  '30 hours': 30 * HOUR,
  '3 days': 3 * DAY,
  '6 days': 6 * DAY,
  '10 days': 10 * DAY,
  '45 days': 45 * DAY,
  '200 days': 200 * DAY,
  '330 days': 330 * DAY,
  '2 years': 731 * DAY,
};

type Name = keyof typeof PRESETS;

function settingsCode(steps: Step[]): string {
  const literal = (step: Step): string =>
    JSON.stringify(step, null, 1)
      .replace(/\n */g, ' ')
      .replace(/([{,] )"(\w+)":/g, '$1$2:');
  return [
    'const formats = {',
    '  relative: {',
    '    default: {',
    '      steps: [',
    ...steps.map((step) => `        ${literal(step)},`),
    '      ],',
    '    },',
    '  },',
    '} satisfies Formats;',
  ].join('\n');
}

export function PresetEditor(): ReactElement {
  const [steps, setSteps] = useState<Step[]>(PRESETS.social.steps);
  const [locale, setLocale] = useState('');
  const [problem, setProblem] = useState<string>();
  const names = Object.keys(PRESETS) as Name[];

  function chooseLocale(tag: string): void {
    try {
      Intl.getCanonicalLocales(tag || []);
      setLocale(tag);
      setProblem(undefined);
    } catch {
      setProblem('Not a tag yet. Try ko or pt-BR.');
    }
  }

  return (
    <>
      <Heading title="Preset editor">
        The first step that holds decides how a time is shown. If none does, it is shown in words.
      </Heading>
      <div className="columns editor">
        <div>
          <Switch
            label="Start from"
            names={names}
            chosen={names.find((name) => PRESETS[name].steps === steps)}
            onChoose={(name) => setSteps(PRESETS[name].steps)}
          />
          <div className="steps">
            <span className="muted">Within</span>
            <span className="muted">Show</span>
            <span />
            {steps.map((step, index) => (
              <div key={index} className="step">
                <StepFields
                  number={index + 1}
                  step={step}
                  onChange={(next) => setSteps(steps.with(index, next))}
                />
                <span className="actions">
                  <button
                    type="button"
                    aria-label={`Move step ${index + 1} up`}
                    disabled={!index}
                    onClick={() => setSteps(steps.toSpliced(index - 1, 2, step, steps[index - 1]!))}
                  >
                    ↑
                  </button>
                  <button
                    type="button"
                    aria-label={`Remove step ${index + 1}`}
                    onClick={() => setSteps(steps.toSpliced(index, 1))}
                  >
                    ×
                  </button>
                </span>
              </div>
            ))}
          </div>
          <div className="row">
            <button
              type="button"
              onClick={() => setSteps([{ within: { seconds: 10 }, text: 'new' }, ...steps])}
            >
              Add a step
            </button>
          </div>
          <Code label="Provider settings">{settingsCode(steps)}</Code>
        </div>
        <div>
          <label>
            Locale {problem && <span className="danger">{problem}</span>}
            <input
              type="text"
              placeholder="The toolbar's, or any tag"
              spellCheck={false}
              onChange={(event) => chooseLocale(event.target.value.trim())}
            />
          </label>
          <DateProvider now={NOW} locale={locale} formats={{ relative: { default: { steps } } }}>
            <table aria-label="The text at every age">
              <thead>
                <tr>
                  <th>Age</th>
                  <th>Text</th>
                </tr>
              </thead>
              <tbody>
                {Object.entries(AGES).map(([age, seconds]) => (
                  <tr key={age}>
                    <td className="muted">{age}</td>
                    <td>
                      <RelativeTime value={Date.parse(NOW) - seconds * 1000} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </DateProvider>
        </div>
      </div>
    </>
  );
}
