import { invalidFormat } from '../base/errors.js';
import { formatFromTable } from '../date/date.js';
import type { FormattedText, TextFunction } from '../format/formatted-text.js';
import type { TableName } from '../types/formats.js';
import type { FormatMethod, Formatter } from '../types/formatter.js';
import { withFormatOption } from './arguments.js';

/** Calls an entry function with the formatter's settings. */
export type TextRunner = <Options, Result extends FormattedText>(
  format: TextFunction<Options, Result>,
  value: unknown,
  options: Options,
) => Result | undefined;

/**
 * Something to add to a formatter of "react-dateline/mini", such as `relativeMethod`. Its members are
 * private to the kit.
 *
 * @example
 * import { type FormatterMethod, rangeMethod, relativeMethod } from 'react-dateline/mini';
 * const methods: FormatterMethod<'relative' | 'range'>[] = [relativeMethod, rangeMethod];
 */
export interface FormatterMethod<Name extends keyof Formatter = keyof Formatter> {
  readonly names: readonly Name[];
  readonly addTo: (formatter: Formatter, run: TextRunner) => void;
}

/** A formatter with the three methods that it always has, and those that were asked for. */
export type FormatterWith<Method extends FormatterMethod> = Pick<
  Formatter,
  TableName | Method['names'][number]
>;

export function formatterWith<Method extends FormatterMethod>(
  run: TextRunner,
  methods: readonly Method[],
): FormatterWith<Method> {
  function methodFor(table: TableName): FormatMethod<TableName> {
    const textFunction = formatFromTable(table);
    return (value, format, options) =>
      run(textFunction, value, withFormatOption(format, options))?.text ?? '';
  }
  const formatter = {
    date: methodFor('date'),
    time: methodFor('time'),
    dateTime: methodFor('dateTime'),
  } as Formatter;
  for (const method of methods) {
    if (method?.addTo) method.addTo(formatter, run);
    else run(reportBadMethod, method, {});
  }
  return formatter;
}

/** Returns the methods that an app gave, as a list. In JavaScript, it may have given anything. */
export function toMethodList<Method>(given: readonly Method[] | undefined): readonly Method[] {
  return ([] as Method[]).concat(given || []);
}

const reportBadMethod: TextFunction<object> = ({ onError }, given) => {
  const problem = 'is not a method. Import one such as relativeMethod from "react-dateline/mini".';
  return void onError(invalidFormat(given, problem));
};
