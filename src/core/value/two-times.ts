// "09:00-10:00" can be a range, or a time that is ten hours behind UTC. Only this file decides which.

import { ambiguousValue } from '../base/errors.js';
import { START_OF_1900 } from '../base/gregorian.js';
import { parseOffset } from '../zone/offset-text.js';

/** The offsets behind UTC that some zone has. */
export const REAL_OFFSET = /-((0?\d|1[0-2])(:00|$)|0?[2349]:30)/;

// What can be the end of a range, after a start with no seconds and after one with seconds. Machines
// write no offset with ":00" for its seconds.
const END_AFTER_MINUTES = /^ ?- ?\d\d?(:\d\d(:00)?)?(?![\d:[])/;
const END_AFTER_SECONDS = /^( ?- ?\d\d?:\d\d:00|-(1[3-9]|2\d):\d\d)(?![\d:[])/;

/** Machines put an offset after an ISO time, or after a space. They never write it with an en dash. */
export function looksMachineMade(input: string, normalized: string, after: string): boolean {
  return (
    (/(^|\d)t\d/i.test(normalized) || /^ -\d/.test(after)) && !/:\d\d ?[\u2012-\u2014]/.test(input)
  );
}

/**
 * Throws if what follows a time may be a second time.
 *
 * @param precision The length of the first time: 5 for "09:00", and 8 for "09:00:00".
 * @param isFromMachine It is true of ISO and SQL text. For other text, `looksMachineMade` says.
 * @param midnight The start of the date beside it, in milliseconds.
 */
export function refuseTwoTimes(
  input: string,
  precision: number,
  after: string,
  isFromMachine: boolean,
  midnight: number,
): void {
  const offset = /^[^[]*?(- ?[\d:]+)/.exec(after)?.[1];
  if (!offset) return;
  const looksLikeTime =
    precision < 9 && (precision < 8 ? END_AFTER_MINUTES : END_AFTER_SECONDS).test(after);
  // No zone has been over 12 hours behind UTC since 1900. An offset with seconds is from a machine.
  const seconds = parseOffset(offset);
  const isTooFarBehind = seconds < -12 * 3600 && seconds % 60 === 0 && midnight >= START_OF_1900;
  if (isTooFarBehind || (looksLikeTime && !(isFromMachine && REAL_OFFSET.test(offset)))) {
    throw ambiguousValue(
      input,
      'could be a range or have an offset. Give each end by itself, or ISO text with seconds.',
    );
  }
}
