'use client';

import { useContext } from 'react';
import type { LiveOption } from '../core/relative/word-options.js';
import type { TextFunction } from '../core/text/formatted-text.js';
import { formatRelative, type RelativeOptions } from '../core/text/relative.js';
import type { DateValue } from '../core/value/date-value.js';
import { followClock } from './clock.js';
import { DateContext } from './context.js';
import { updateGently } from './update-gently.js';
import { useFormattedText } from './use-formatted-text.js';
import { useIsHydrating } from './use-is-hydrating.js';

/**
 * The options of `useRelativeTime`.
 *
 * @example
 * const options: UseRelativeTimeOptions = { width: 'narrow', live: false };
 */
export interface UseRelativeTimeOptions extends RelativeOptions, LiveOption {}

const formatText: TextFunction<RelativeOptions> = (settings, value, options) =>
  formatRelative({ ...settings, textOnly: true }, value, options);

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
  const formatted = useFormattedText({
    format: formatText,
    value,
    options: options ?? {},
    context: useContext(DateContext),
    isHydrating: useIsHydrating(),
    followClock,
    schedule: updateGently,
  });
  return formatted?.text ?? '';
}
