'use client';

import { useContext } from 'react';
import { formatCountdown } from '../core/text/span.js';
import type { LiveOption } from '../core/types/options.js';
import type { CountdownOptions } from '../core/types/span-options.js';
import type { DateValue } from '../core/types/values.js';
import { useIsHydrating } from '../hydration/react-internals.js';
import { updateWhenSafe } from '../hydration/update-when-safe.js';
import { followClockClosely } from './clock.js';
import { DateContext } from './context.js';
import { useFormattedText } from './use-formatted-text.js';

interface CountdownState {
  /** What `<Countdown>` would show. */
  text: string;
  /** The same time as numbers. Weeks, months and years are counted in `days`. */
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
  ended: boolean;
}

/**
 * A live countdown, as text and as numbers. For a missing or unusable end, the text is `""` and it has
 * not ended. On a page rendered by a server it needs `ssr.now` or `ssr.relativeTime: "absolute"`.
 *
 * @example
 * function BuyButton({ endsAt }: { endsAt: string }) {
 *   const { text, ended } = useCountdown(endsAt, { preset: 'clock' });
 *   return <button disabled={ended}>Buy within {text}</button>;
 * }
 */
export function useCountdown(
  end: DateValue,
  options?: CountdownOptions & LiveOption,
): CountdownState {
  const formatted = useFormattedText({
    format: formatCountdown,
    value: end,
    options: options ?? {},
    settings: useContext(DateContext),
    isHydrating: useIsHydrating(),
    followClock: followClockClosely,
    schedule: updateWhenSafe,
  });
  const [, , , days = 0, hours = 0, minutes = 0, seconds = 0] = formatted?.left ?? [];
  return {
    text: formatted?.text ?? '',
    days,
    hours,
    minutes,
    seconds,
    ended: !!formatted?.hasEnded,
  };
}
