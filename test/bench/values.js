export const ZONE = 'America/New_York';
export const PATTERN = '%B %d, %Y %H:%M';

const FIVE_YEARS = 5 * 365 * 86_400_000;

/**
 * Dates over the five years before a time, in no order. Each round gets other ones, so that no
 * cache of results can win.
 */
export function createDates(count, round = 0, end = Date.UTC(2025, 0, 1)) {
  const goldenRatio = (Math.sqrt(5) - 1) / 2;
  return Array.from(
    { length: count },
    (_, index) =>
      new Date(end - Math.floor((((round * count + index + 1) * goldenRatio) % 1) * FIVE_YEARS)),
  );
}

/** The input of every round, made beforehand so that making it is not timed. */
export function forRounds(create, rounds = 39) {
  return Array.from({ length: rounds }, (_, round) => create(round));
}
