import type { ReactElement } from 'react';
import { DateProvider, RelativeTime } from 'react-dateline';
import { ExampleFiles } from '../code/example';
import { Heading } from '../support/heading';
import { PRESETS, type Step } from '../support/presets';
import { type Globals, INSTANT, NOW } from '../support/settings';
import { Switch } from '../support/switch';
import { useSessionState } from '../support/use-session-state';
import { StepList } from './step-list';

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

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

export function PresetEditor({ globals }: { globals: Globals }): ReactElement {
  const [steps, setSteps] = useSessionState<Step[]>('preset-steps', PRESETS.social.steps);
  const [typedLocale, setTypedLocale] = useSessionState('preset-locale', '');
  const locale = isLocale(typedLocale) ? typedLocale : undefined;
  const formats = { relative: { default: { steps } } };
  const names = Object.keys(PRESETS) as Name[];

  return (
    <>
      <Heading title="Preset editor">
        The first step that matches decides how a time is shown. If none does, it is shown in words.
      </Heading>
      <div className="columns editor">
        <div>
          <Switch
            label="Start from"
            names={names}
            chosen={names.find(
              (name) => JSON.stringify(PRESETS[name].steps) === JSON.stringify(steps),
            )}
            onChoose={(name) => setSteps(PRESETS[name].steps)}
          />
          <StepList steps={steps} onChange={setSteps} />
          <ExampleFiles
            globals={globals}
            element={
              <DateProvider locale={locale} formats={formats}>
                <RelativeTime value={INSTANT} />
              </DateProvider>
            }
          />
        </div>
        <div>
          <label>
            Locale{' '}
            {typedLocale && !locale && (
              <span className="danger">This is not a tag yet. Try ko or pt-BR.</span>
            )}
            <input
              type="text"
              placeholder="The toolbar's, or any tag"
              spellCheck={false}
              value={typedLocale}
              onChange={(event) => setTypedLocale(event.target.value.trim())}
            />
          </label>
          <DateProvider now={NOW} locale={locale} formats={formats}>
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
                    <td data-testid={age === '5 minutes' ? 'result' : undefined}>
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
