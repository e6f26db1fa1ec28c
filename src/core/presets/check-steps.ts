import { cached } from '../base/cache.js';
import { addError, type ErrorList, invalidFormat } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import {
  MAX_OPTION_LENGTH,
  mergeOptions,
  type OptionCheck,
  type OptionTable,
} from '../settings/options.js';
import type { FormatDefinition, TableName } from '../types/formats.js';
import type { StepFields } from '../types/relative-options.js';
import type { Period } from '../types/values.js';
import { countsOf, type UnitCounts } from '../value/duration/units.js';
import type { Limit } from './match-steps.js';

/** A step whose options have been checked, in the form that matching and printing need. */
export interface CheckedStep<Options = object, Format = FormatDefinition> {
  /** The step as it was written. */
  given?: object | undefined;
  /** Its `within`. */
  limit: Limit | undefined;
  direction: StepFields['direction'];
  text: string | undefined;
  /** For a step with a `date`, `time` or `dateTime`: which of those it is, and its value. */
  table: TableName | undefined;
  format: Format | undefined;
  /** Its other options, if it has any. They override those of the component. */
  options: Options | undefined;
}

const PERIODS: unknown[] = ['day', 'week', 'month', 'year'];
const TABLES: TableName[] = ['date', 'time', 'dateTime'];

/** Returns the counts of a duration that can be a `within` or a `threshold`, or else `undefined`. */
export function readLimit(value: unknown): UnitCounts | undefined {
  const counts = countsOf(value);
  return counts?.every((count) => count >= 0) ? counts : undefined;
}

/** Checks the option `steps` itself. `readSteps` checks each step in it. */
export const checkSteps: OptionCheck = (steps) =>
  Array.isArray(steps)
    ? undefined
    : 'cannot be steps. Give a list, such as [{ within: "day", format: "short" }].';

/** Checks the `within` of a step that measures a plain length, which is in no period. */
export const checkWithinLength: OptionCheck = (within) =>
  readLimit(within)?.some(Boolean)
    ? undefined
    : 'its within is unusable. Give a duration like { minutes: 1 }';

/** Checks the `within` of a step that compares two dates. */
export const checkWithinDates: OptionCheck = (within) =>
  PERIODS.includes(within) || readLimit(within)?.some(Boolean)
    ? undefined
    : 'its within is unusable. Give "day", "year" or a duration like { days: 7 }. The other periods are "week" and "month"';

/** Returns why a step cannot be used at all, or `undefined` if it can. */
function findProblem(step: StepFields, checks: OptionTable): string | undefined {
  if (!isRecord(step))
    return 'it is not an object. Give one like { within: "day", format: "short" }';
  const { within, direction, text } = step;
  // An unknown key cannot be ignored: with a misspelt `within`, the step would match everything.
  const known = Object.keys(checks);
  const unknown = Object.keys(step).find((name) => !known.includes(name));
  if (unknown) return `it has "${unknown}". Use ${known.join(', ')}`;
  const problem = within != null && checks.within!(within, 'within');
  if (problem) return problem;
  if (direction != null && direction !== 'past' && direction !== 'future')
    return 'its direction is unusable. Give "past" or "future"';
  const formatCount = TABLES.filter((name) => step[name] != null).length;
  if (text != null ? formatCount || !isText(text) : formatCount > 1)
    return 'it can show only one thing. Give a string as text, or one of date, time and dateTime';
  if (text && text.length > MAX_OPTION_LENGTH)
    return 'its text is too long. Give at most 1,024 characters';
}

function toCheckedStep(list: ErrorList, step: StepFields, checks: OptionTable): CheckedStep {
  const { within, direction, text, date, time, dateTime, ...options } = step;
  const format = date ?? time ?? dateTime;
  return {
    given: step,
    limit: isRecord(within) ? readLimit(within) : (within as Period | undefined),
    direction,
    text: text ?? undefined,
    table: TABLES.find((name) => step[name] != null),
    // `findFormat` compiles a frozen format once, where it would compare any other for each row.
    format: isRecord(format) ? Object.freeze({ ...(format as object) }) : format,
    options: Object.keys(options).length ? mergeOptions(list, checks, options) : undefined,
  };
}

interface CheckedSteps extends ErrorList {
  steps: CheckedStep[];
}

function checkEachStep(given: readonly StepFields[], checks: OptionTable): CheckedSteps {
  const list: ErrorList = { errors: [] };
  const steps = given.flatMap((step) => {
    const problem = findProblem(step, checks);
    if (!problem) return toCheckedStep(list, step, checks);
    addError(list, invalidFormat(step, `is not a step: ${problem}.`));
    return [];
  });
  return { ...list, steps };
}

// A list is checked once for all rows. An app may give the same list to two features, whose checks differ.
const checkedLists = new WeakMap<object, Map<OptionTable, CheckedSteps>>();

/**
 * Returns the usable steps of a list, and reports the others. `checks` has every key that a step of
 * this feature may have, `within` included.
 */
export function readSteps<Options extends object>(
  call: FormatCall,
  given: readonly StepFields[] | undefined,
  checks: OptionTable,
): CheckedStep<Options>[] {
  if (!given) return [];
  const byChecks = cached(checkedLists, given, () => new Map<OptionTable, CheckedSteps>());
  const { steps, errors } = cached(byChecks, checks, () => checkEachStep(given, checks));
  for (const error of errors) addError(call, error);
  return steps as CheckedStep<Options>[];
}
