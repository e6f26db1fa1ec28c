import { watch, type Watcher, WORD_SPACING } from '../core/clock/clock.js';
import { type ClockFollower, isSameSnapshot, type Snapshot } from '../hydration/keep-up-to-date.js';

function setValidity(watcher: Watcher, snapshot: Snapshot | undefined, clockOffset: number): void {
  watcher.from = (snapshot?.validFrom ?? -Infinity) - clockOffset;
  watcher.until = (snapshot?.validUntil ?? Infinity) - clockOffset;
  watcher.endsAt = (snapshot?.endsAt ?? Infinity) - clockOffset;
}

function followerWith(spacing: number): ClockFollower {
  return (shown, takeSnapshot, onChange, clockOffset) => {
    if (shown.validUntil === undefined) return;
    const watcher: Watcher = { from: NaN, until: NaN, endsAt: NaN, spacing, refresh };

    function refresh(): void {
      const next = takeSnapshot();
      setValidity(watcher, next, clockOffset);
      if (!isSameSnapshot(next, shown)) onChange();
    }

    setValidity(watcher, shown, clockOffset);
    return watch(watcher);
  };
}

/** Follows the clock for words. The page wakes about once a second for all of them. */
export const followClock = /* @__PURE__ */ followerWith(WORD_SPACING);

/**
 * Follows the clock for timers, whose seconds must tick evenly. The page wakes
 * up to 20 times a second.
 */
export const followClockClosely = /* @__PURE__ */ followerWith(50);
