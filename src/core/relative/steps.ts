import { errorAbout } from '../base/errors.js';
import { mod, SECOND } from '../base/gregorian.js';
import { isRecord, isText, own } from '../base/own.js';
import type { Duration } from '../duration/units.js';
import type { FormatDefinition, TableName, WithPlainNames } from '../format/formats.js';
import { printValue } from '../format/print.js';
import { addError, type ErrorList, type FormatCall } from '../settings/call.js';
import { mergeOptions, type OptionCheck, type OptionTable } from '../settings/options.js';
import type { RelativeOptions } from '../text/relative.js';
import type { Comparison } from './present.js';
import { isWithin, type Limit, readLimit } from './within.js';

/** What a step has beside the options for words. It shows one of its text and formats, if any. */
interface StepFields {
  /** Nearer than a duration, or in the present's `"day"` or `"year"`. With none, it always holds. */
  within?: Duration | 'day' | 'year' | undefined;
  text?: string | undefined;
  date?: FormatDefinition | undefined;
  /** Such a step is skipped for a calendar date. */
  time?: FormatDefinition | undefined;
  dateTime?: FormatDefinition | undefined;
}

/** One band of distance from the present, and how a time in it is shown. */
export type Step<WordOptions> = StepFields & WithPlainNames<WordOptions>;

/** A step that has been checked, and made quick to apply. */
interface CheckedStep {
  limit: Limit | undefined;
  text: string | undefined;
  /** The table of `format`, for a step that shows one. */
  table: TableName | undefined;
  format: FormatDefinition | undefined;
  /** Its options for words, if it has any. */
  options: RelativeOptions | undefined;
}

interface CheckedSteps extends ErrorList {
  steps: CheckedStep[];
  /** The options that they were checked against. */
  wordChecks: OptionTable;
}

const TABLES: TableName[] = ['date', 'time', 'dateTime'];

export const checkSteps: OptionCheck = (steps) =>
  Array.isArray(steps)
    ? undefined
    : 'cannot be steps. Give a list, such as [{ within: "day", time: "short" }].';

function checkStep(
  errors: ErrorList,
  step: StepFields,
  wordChecks: OptionTable,
): CheckedStep | undefined {
  const refuse = (problem: string): undefined =>
    void addError(errors, errorAbout('invalid-format', step, `is not a step: ${problem}.`));

  if (!isRecord(step))
    return refuse('it is not an object. Give one like { within: "day", time: "short" }');
  const { within, text, date, time, dateTime, ...options } = step;
  // With a misspelt `within`, the step would hold for every time.
  const stray = Object.keys(options).find((name) => !own(wordChecks, name));
  if (stray)
    return refuse(
      `it has "${stray}". Use within, text, ${[...TABLES, ...Object.keys(wordChecks)].join(', ')}`,
    );
  const limit =
    within == null || within === 'day' || within === 'year' ? within : readLimit(within);
  if (within != null && (!limit || (Array.isArray(limit) && !limit.some(Boolean))))
    return refuse('its within is unusable. Give "day", "year" or a duration like { days: 7 }');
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
    text: text ?? undefined,
    table: TABLES.find((name) => step[name] != null),
    // A frozen format is compiled once.
    format: isRecord(format) ? Object.freeze({ ...(format as object) }) : format,
    options: Object.keys(options).length ? mergeOptions(errors, wordChecks, options) : undefined,
  };
}

// A preset's steps are checked once, for all rows.
const checkedLists = new WeakMap<object, CheckedSteps>();

/**
 * Finds the first step that holds, and lays its options over the call's. A bad step is recorded as
 * an error and passed over.
 */
export function applyStep(
  call: FormatCall,
  given: readonly StepFields[] | undefined,
  wordChecks: OptionTable,
  comparison: Comparison,
): CheckedStep | undefined {
  if (!given) return;
  let checked = checkedLists.get(given);
  if (checked?.wordChecks !== wordChecks) {
    const list: CheckedSteps = { steps: [], wordChecks };
    list.steps = given.flatMap((step) => checkStep(list, step, wordChecks) ?? []);
    checkedLists.set(given, (checked = list));
  }
  checked.errors?.forEach((error) => addError(call, error));
  const { kind, part } = comparison.time.value;
  const step = checked.steps.find(({ limit, table, text }) => {
    if (kind === 'date' && table === 'time') return false;
    // A step for this year is there to leave the year out, and "2024" or "Mar 2024" cannot spare it.
    if (part && limit === 'year' && text === undefined) return false;
    return !limit || isWithin(comparison, limit);
  });
  if (step?.options) call.options = Object.assign({}, call.options, step.options);
  return step;
}

/** A step's text or format. One with neither shows the component's words. */
export function printStep(
  call: FormatCall,
  { table, format, text }: CheckedStep,
  comparison: Comparison,
): string | undefined {
  if (!table) return text;
  const { time, now } = comparison;
  // Where a tense has put the present in the time's place, its clock runs on.
  if (time.epochMilliseconds === now.epochMilliseconds)
    comparison.validUntil = Math.min(
      comparison.validUntil,
      now.epochMilliseconds - mod(now.epochMilliseconds, SECOND) + SECOND,
    );
  return printValue(call, table, time.value, format, time);
}
