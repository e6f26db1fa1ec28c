'use client';

import { ALL_METHODS } from '../core/full/methods.js';
import type { Formatter } from '../core/types/formatter.js';
import { useFullContext } from './use-full-context.js';
import { useRecordingFormatter } from './use-recording-formatter.js';

/**
 * Returns the provider's formatter, for text that is not an element of its own. It is the same
 * object until its results change, so it can go in a dependency list.
 *
 * @example
 * function DueField({ due }: { due: string }) {
 *   const formatter = useFormatter();
 *   return <input placeholder={formatter.date(due, 'long')} />;
 * }
 */
export function useFormatter(): Formatter {
  return useRecordingFormatter(useFullContext(), ALL_METHODS);
}
