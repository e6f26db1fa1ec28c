'use client';

import { useContext } from 'react';
import {
  type FormatterMethod,
  type FormatterWith,
  toMethodList,
} from '../core/methods/formatter.js';
import { DateContext } from './context.js';
import { useRecordingFormatter } from './use-recording-formatter.js';

/**
 * Returns the provider's formatter, for text that is not an element of its own. It has `date`, `time`
 * and `dateTime`, and the methods that are asked for. The list can be written inline: the formatter is
 * the same object until its results change.
 *
 * @example
 * import { relativeMethod, useFormatter } from 'react-dateline/mini';
 * function Saved({ at }: { at: string }) {
 *   const { relative } = useFormatter([relativeMethod]);
 *   return <button title={`Saved ${relative(at)}`}>Save</button>;
 * }
 */
export function useFormatter<Method extends FormatterMethod = never>(
  methods?: readonly Method[],
): FormatterWith<Method> {
  return useRecordingFormatter(useContext(DateContext), toMethodList(methods));
}
