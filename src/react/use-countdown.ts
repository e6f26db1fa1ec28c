'use client';

import { type CountdownText, formatCountdown } from '../core/duration/countdown.js';
import type { CountdownOptions, OnEndOption } from '../core/types/duration-options.js';
import type { LiveOption } from '../core/types/options.js';
import type { DateValue } from '../core/types/values.js';
import { useCountdownFollower } from './use-countdown-follower.js';
import { useDateContext } from './use-date-context.js';
import { type LiveHook, useLiveValue } from './use-live-value.js';

interface CountdownState {
  /** The text that `<Countdown>` would show. */
  text: string;
  /** The numbers that the text shows. Weeks, months and years are counted in `days`. */
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
  ended: boolean;
}

/** It is under a second, so that waiting for a Suspense boundary never skips a number. */
const MAX_WAIT = 800;

const COUNTDOWN: LiveHook<CountdownOptions, CountdownText, CountdownState> = {
  textFunction: formatCountdown,
  select({ text, left, hasEnded }) {
    const [, , , days, hours, minutes, seconds] = left;
    return { text, days, hours, minutes, seconds, ended: hasEnded };
  },

  // The update at the end itself never waits.
  maxWaitFor(next) {
    const timeLeft = next?.endsAt === undefined ? 0 : next.endsAt - next.validFrom!;
    return timeLeft > MAX_WAIT ? MAX_WAIT : 0;
  },
};

/**
 * Returns a live countdown as text and as numbers. For a missing or unusable end, the text is
 * `""` and `ended` is `false`. On a server-rendered page it needs `ssr.now` or
 * `ssr.relativeTime: "absolute"`.
 *
 * @example
 * function BuyButton({ endsAt }: { endsAt: string }) {
 *   const { text, ended } = useCountdown(endsAt, { preset: 'clock' });
 *   return <button disabled={ended}>Buy within {text}</button>;
 * }
 */
export function useCountdown(
  end: DateValue,
  options?: CountdownOptions & LiveOption & OnEndOption,
): CountdownState {
  const followClock = useCountdownFollower(end, options?.onEnd);
  const state = useLiveValue(useDateContext(), { ...COUNTDOWN, followClock }, end, options ?? {});
  return state ?? { text: '', days: 0, hours: 0, minutes: 0, seconds: 0, ended: false };
}
