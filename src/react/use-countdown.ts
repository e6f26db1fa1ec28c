'use client';

import { type CountdownText, formatCountdown } from '../core/duration/countdown.js';
import type { TextFunction } from '../core/format/formatted-text.js';
import type { CountdownOptions } from '../core/types/duration-options.js';
import type { LiveOption } from '../core/types/options.js';
import type { DateValue } from '../core/types/values.js';
import type { Snapshot } from '../hydration/keep-up-to-date.js';
import { followClockClosely } from './follow-clock.js';
import { useLiveText } from './use-live-text.js';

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

/** The hook renders again when its `text` changes, so that has the numbers too: they run on under a step's text. */
const formatWithNumbers: TextFunction<CountdownOptions, CountdownText & { shown: string }> = (
  settings,
  end,
  options,
) => {
  const formatted = formatCountdown(settings, end, options);
  return (
    formatted && { ...formatted, text: `${formatted.text}${formatted.left}`, shown: formatted.text }
  );
};

/** Under a second, so that a boundary which is nearly there keeps its HTML and no number is skipped. */
const PATIENCE = 800;

/** The end itself is never kept waiting. */
function patienceFor(next: Snapshot | undefined): number {
  const timeLeft = next?.endsAt === undefined ? 0 : next.endsAt - next.validFrom!;
  return timeLeft > PATIENCE ? PATIENCE : 0;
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
  const formatted = useLiveText(
    formatWithNumbers,
    end,
    options ?? {},
    followClockClosely,
    patienceFor,
  );
  const [, , , days = 0, hours = 0, minutes = 0, seconds = 0] = formatted?.left ?? [];
  return {
    text: formatted?.shown ?? '',
    days,
    hours,
    minutes,
    seconds,
    ended: !!formatted?.hasEnded,
  };
}
