import type { ReactElement } from 'react';
import { DateProvider, RelativeTime } from 'react-dateline';
import { ExampleFiles } from '../code/example';
import { Heading } from '../support/heading';
import { PRESETS, type Step } from '../support/presets';
import { type Globals, INSTANT, NOW } from '../support/settings';
import { Switch } from '../support/switch';
import { useSessionState } from '../support/use-session-state';
import { findLocaleProblem, LocaleField } from './locale-field';
import { StepList } from './step-list';
import { useUndo } from './use-undo';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const DISTANCES: Record<string, number> = {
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

export function PresetEditor({ globals }: { globals: Globals }): ReactElement {
  const {
    state: steps,
    change,
    undo,
    canUndo,
  } = useUndo<Step[]>('preset-history', PRESETS.social.steps);
  const [typedLocale, setTypedLocale] = useSessionState('preset-locale', '');
  const locale = findLocaleProblem(typedLocale) ? undefined : typedLocale || undefined;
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
            onChoose={(name) => change(PRESETS[name].steps)}
          />
          <StepList steps={steps} onChange={change}>
            {/* A disabled button would lose the focus. */}
            <button type="button" aria-disabled={!canUndo} onClick={undo}>
              Undo
            </button>
          </StepList>
        </div>
        <div className="distances">
          <LocaleField value={typedLocale} onChange={setTypedLocale} />
          <DateProvider now={NOW} locale={locale} formats={formats}>
            <table aria-label="The text at every distance">
              <thead>
                <tr>
                  <th>Distance</th>
                  <th>Past</th>
                  <th>Future</th>
                </tr>
              </thead>
              <tbody>
                {Object.entries(DISTANCES).map(([distance, seconds]) => (
                  <tr key={distance}>
                    <th scope="row">{distance}</th>
                    <td data-testid={distance === '5 minutes' ? 'result' : undefined}>
                      <RelativeTime value={Date.parse(NOW) - seconds * 1000} />
                    </td>
                    <td>
                      <RelativeTime value={Date.parse(NOW) + seconds * 1000} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </DateProvider>
        </div>
        <ExampleFiles
          globals={globals}
          element={
            <DateProvider locale={locale} formats={formats}>
              <RelativeTime value={INSTANT} />
            </DateProvider>
          }
        />
      </div>
    </>
  );
}
