import { addError, errorAbout, type ErrorList } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { mergeOptions, type OptionCheck, type OptionTable } from '../settings/options.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { StepFields } from '../types/relative-options.js';
import type { Period } from '../types/values.js';
import { type Limit, readLimit } from './within.js';

/** A step that has been checked, and made quick to apply. */
export interface CheckedStep<Options = object, Format = FormatDefinition> {
  limit: Limit | undefined;
  direction: StepFields['direction'];
  text: string | undefined;
  /** The table of `format`, for a step that shows one. */
  table: TableName | undefined;
  format: Format | undefined;
  /** Its other options, if it has any. */
  options: Options | undefined;
}

interface CheckedSteps extends ErrorList {
  steps: CheckedStep[];
  /** The options that they were checked against. */
  checks: OptionTable;
}

const PERIODS: unknown[] = ['day', 'month', 'year'];
const TABLES: TableName[] = ['date', 'time', 'dateTime'];

export const checkSteps: OptionCheck = (steps) =>
  Array.isArray(steps)
    ? undefined
    : 'cannot be steps. Give a list, such as [{ within: "day", format: "short" }].';

function checkStep(
  errors: ErrorList,
  step: StepFields,
  checks: OptionTable,
): CheckedStep | undefined {
  const refuse = (problem: string): undefined =>
    void addError(errors, errorAbout('invalid-format', step, `is not a step: ${problem}.`));

  if (!isRecord(step))
    return refuse('it is not an object. Give one like { within: "day", format: "short" }');
  const { within, direction, text, date, time, dateTime, ...options } = step;
  // With a misspelt `within`, the step would hold for every time.
  const known = Object.keys({ within, ...checks });
  const stray = Object.keys(step).find((name) => !known.includes(name));
  if (stray) return refuse(`it has "${stray}". Use ${known.join(', ')}`);
  const problem = within != null && checks.within?.(within, 'within');
  if (problem) return refuse(problem);
  const limit = within == null || PERIODS.includes(within) ? (within as Period) : readLimit(within);
  if (within != null && (!limit || (Array.isArray(limit) && !limit.some(Boolean))))
    return refuse(
      'its within is unusable. Give "day", "year" or a duration like { days: 7 }, or "month"',
    );
  if (direction != null && direction !== 'past' && direction !== 'future')
    return refuse('its direction is unusable. Give "past" or "future"');
  if (
    !isText(text ?? '') ||
    [text, date, time, dateTime].filter((shown) => shown != null).length > 1
  ) {
    return refuse(
      'it can show only one thing. Give a string as text, or one of date, time and dateTime',
    );
  }

  const format = date ?? time ?? dateTime;
  return {
    limit,
    direction,
    text: text ?? undefined,
    table: TABLES.find((name) => step[name] != null),
    // A frozen format is compiled once.
    format: isRecord(format) ? Object.freeze({ ...(format as object) }) : format,
    options: Object.keys(options).length ? mergeOptions(errors, checks, options) : undefined,
  };
}

// A preset's steps are checked once, for all rows.
const checkedLists = new WeakMap<object, CheckedSteps>();

const NO_STEPS: never[] = [];

/**
 * The usable steps of a list. `checks` has all that a step may have, and may narrow `within`. A bad step
 * is recorded as an error and passed over.
 */
export function readSteps<Options extends object>(
  call: FormatCall,
  given: readonly StepFields[] | undefined,
  checks: OptionTable,
): CheckedStep<Options>[] {
  if (!given) return NO_STEPS;
  let checked = checkedLists.get(given);
  if (checked?.checks !== checks) {
    const list: CheckedSteps = { steps: [], checks, errors: [] };
    list.steps = given.flatMap((step) => checkStep(list, step, checks) ?? []);
    checkedLists.set(given, (checked = list));
  }
  checked.errors.forEach((error) => addError(call, error));
  return checked.steps as CheckedStep<Options>[];
}
