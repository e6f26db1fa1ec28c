import { watch, type Watcher, WORD_SPACING } from '../core/clock/clock.js';
import { type ClockFollower, type Reading, readsAlike } from '../hydration/keep-up-to-date.js';

function holdFor(watcher: Watcher, reading: Reading | undefined, clockOffset: number): void {
  watcher.from = (reading?.validFrom ?? -Infinity) - clockOffset;
  watcher.until = (reading?.validUntil ?? Infinity) - clockOffset;
  watcher.endsAt = (reading?.endsAt ?? Infinity) - clockOffset;
}

function followerWith(spacing: number): ClockFollower {
  return (shown, formatAgain, onChange, clockOffset) => {
    if (shown.validUntil === undefined) return;
    const watcher: Watcher = { from: NaN, until: NaN, endsAt: NaN, spacing, refresh };

    function refresh(): void {
      const next = formatAgain();
      holdFor(watcher, next, clockOffset);
      if (!readsAlike(next, shown)) onChange();
    }

    holdFor(watcher, shown, clockOffset);
    return watch(watcher);
  };
}

/** For words: the page wakes about once a second for all of them. */
export const followClock = /* @__PURE__ */ followerWith(WORD_SPACING);

/** For timers, whose seconds must be even: up to 20 times a second. */
export const followClockClosely = /* @__PURE__ */ followerWith(50);
