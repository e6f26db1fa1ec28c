'use client';

import { type RelativeOptions, showRelative } from '../core/relative/relative.js';
import type { DateValue } from '../core/types.js';
import { readValue } from '../core/value/read.js';
import { useLiveShown } from './use-shown.js';

/**
 * The options of `useRelativeTime`.
 *
 * @example
 * const options: UseRelativeTimeOptions = { width: 'narrow', live: false };
 */
export interface UseRelativeTimeOptions extends RelativeOptions {
  /** Whether the text keeps up with the clock. Default: `true`. */
  live?: boolean | undefined;
}

/**
 * Live relative text, such as `5 minutes ago`; `""` for a missing or unusable value. On a page
 * rendered by a server it needs `ssr.now` or `ssr.relativeTime: "absolute"`.
 *
 * @example
 * function SaveButton({ savedAt }: { savedAt: Date }) {
 *   return <button aria-label={`Save. Last saved ${useRelativeTime(savedAt)}`}>Save</button>;
 * }
 */
export function useRelativeTime(value: DateValue, options?: UseRelativeTimeOptions): string {
  const shown = useLiveShown(options ?? {}, value, (job) =>
    showRelative(job, readValue(job, value)),
  );
  return shown?.text ?? '';
}
