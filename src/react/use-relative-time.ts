'use client';

import type { FormattedText } from '../core/format/formatted-text.js';
import { formatRelative } from '../core/relative/relative.js';
import type { LiveOption } from '../core/types/options.js';
import type { RelativeOptions } from '../core/types/relative-options.js';
import type { DateValue } from '../core/types/values.js';
import { followClock } from './follow-clock.js';
import { useDateContext } from './use-date-context.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';

/**
 * The options of `useRelativeTime`.
 *
 * @example
 * const options: UseRelativeTimeOptions = { width: 'narrow', live: false };
 */
export interface UseRelativeTimeOptions extends RelativeOptions, LiveOption {}

const RELATIVE_TIME: LiveHook<RelativeOptions, FormattedText, string> = {
  textFunction: (settings, value, options) =>
    formatRelative({ ...settings, textOnly: true }, value, options),
  select: ({ text }) => text,
  followClock,
};

/**
 * Returns live relative text, such as `5 minutes ago`, or `""` for a missing or unusable value. On
 * a server-rendered page it needs `ssr.now` or `ssr.relativeTime: "absolute"`.
 *
 * @example
 * function SaveButton({ savedAt }: { savedAt: Date }) {
 *   return <button aria-label={`Save. Last saved ${useRelativeTime(savedAt)}`}>Save</button>;
 * }
 */
export function useRelativeTime(value: DateValue, options?: UseRelativeTimeOptions): string {
  return useLiveValue(useDateContext(), RELATIVE_TIME, value, options ?? {}) ?? '';
}
