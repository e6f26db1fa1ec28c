import { type ReactElement, type ReactNode, useRef } from 'react';
import { createFormatter } from 'react-dateline';
import { flushSync } from 'react-dom';
import type { Step } from '../support/presets';
import { LIMITS, StepFields } from './step-fields';

/** The first and the last second of a week, a month and a year, when a period reaches furthest. */
const PRESENTS = ['2023-01-01T00:00:01Z', '2022-12-31T23:59:59Z'].map(Date.parse);
/** From one second to three years, in the past and the future. */
const DISTANCES = Array.from({ length: 195 }, (_, index) => 1000 * 1.1 ** index).flatMap((each) => [
  each,
  -each,
]);

/** Returns the indexes of the steps that some time reaches. The kit itself decides, by printing them. */
function findReachableSteps(steps: Step[]): Set<string> {
  const numbered = steps.map(({ within, direction }, index) => ({
    within,
    direction,
    text: `${index}`,
  }));
  const { relative } = createFormatter({ timeZone: 'UTC' });
  return new Set(
    PRESENTS.flatMap((now) =>
      DISTANCES.map((distance) => relative(now + Math.round(distance), { now, steps: numbered })),
    ),
  );
}

/** Adds a step at the end, or before a last one for any time. It has the next wider limit. */
function withNewStep(steps: Step[]): Step[] {
  const index = steps.length && !steps.at(-1)!.within ? steps.length - 1 : steps.length;
  const limits = Object.values(LIMITS);
  const previous = JSON.stringify(steps[index - 1]?.within ?? null);
  const within = limits[limits.findIndex((limit) => JSON.stringify(limit) === previous) + 1];
  return steps.toSpliced(index, 0, { within });
}

export function StepList({
  steps,
  onChange,
  children,
}: {
  steps: Step[];
  onChange: (steps: Step[]) => void;
  /** More buttons, to go beside "Add a step". */
  children: ReactNode;
}): ReactElement {
  const reachable = findReachableSteps(steps);
  const list = useRef<HTMLDivElement>(null);

  /** Focus follows the step, so that a keyboard can move it further. */
  function move(from: number, to: number): void {
    flushSync(() => onChange(steps.with(from, steps[to]!).with(to, steps[from]!)));
    const buttons = [
      ...list.current!.querySelectorAll('.actions')[to]!.children,
    ] as HTMLButtonElement[];
    const sameDirection = buttons[to < from ? 0 : 1]!;
    (sameDirection.disabled ? buttons.find(({ disabled }) => !disabled)! : sameDirection).focus();
  }

  return (
    <>
      <div className="steps" ref={list}>
        <span className="muted">Within</span>
        <span className="muted">Direction</span>
        <span className="muted">Show</span>
        <span className="muted" />
        {steps.map((step, index) => (
          <div key={index} className="step">
            <StepFields
              number={index + 1}
              step={step}
              onChange={(next) => onChange(steps.with(index, next))}
            />
            <span className="actions">
              <button
                type="button"
                aria-label={`Move step ${index + 1} up`}
                disabled={!index}
                onClick={() => move(index, index - 1)}
              >
                ↑
              </button>
              <button
                type="button"
                aria-label={`Move step ${index + 1} down`}
                disabled={index === steps.length - 1}
                onClick={() => move(index, index + 1)}
              >
                ↓
              </button>
              <button
                type="button"
                aria-label={`Remove step ${index + 1}`}
                onClick={() => onChange(steps.toSpliced(index, 1))}
              >
                ×
              </button>
            </span>
            {!reachable.has(`${index}`) && (
              <p className="danger" role="status">
                Step {index + 1} can never match, because the steps above it take all of its times.
              </p>
            )}
          </div>
        ))}
      </div>
      <div className="row">
        <button type="button" onClick={() => onChange(withNewStep(steps))}>
          Add a step
        </button>
        {children}
      </div>
    </>
  );
}
