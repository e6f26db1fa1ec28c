import { addError, errorAbout, invalidValue } from '../base/errors.js';
import { SECOND } from '../base/gregorian.js';
import { getOwn } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import type { EpochUnit } from '../types/values.js';
import { otherMeaning, PER_SECOND } from './suspicious-epoch.js';
import { createValue, type Value } from './value.js';

/**
 * Creates an instant from milliseconds. A double holds today's epochs to the
 * microsecond, and no further.
 */
export function fromMilliseconds(input: unknown, milliseconds: number, zone?: string): Value {
  const whole = Math.floor(milliseconds + 0.0005);
  const microseconds = Math.abs(Math.round((milliseconds - whole) * 1000));
  return createValue(input, 'instant', whole, microseconds * 1000, zone);
}

/** Creates an instant from whole seconds and the nanoseconds after them. */
export function fromSeconds(input: unknown, seconds: number, nanoseconds: number): Value {
  const milliseconds = seconds * SECOND + Math.floor(nanoseconds / 1e6);
  return createValue(input, 'instant', milliseconds, nanoseconds % 1e6);
}

// A number that falls between 1977 and 2286 can hardly be anything but an epoch in the right unit.
const PLAUSIBLE_FROM = 2.2e11;
const PLAUSIBLE_UNTIL = 1e13;

export function readEpoch(
  call: FormatCall,
  input: number | bigint | string,
  given: EpochUnit | undefined,
): Value {
  const unit = given || 'milliseconds';
  const perSecond = getOwn(PER_SECOND, unit);
  if (!perSecond) {
    throw invalidValue(
      given,
      `is not a unit. Set epochUnit to one of: ${Object.keys(PER_SECOND).join(', ')}.`,
    );
  }
  const epoch = Number(input);
  const milliseconds = perSecond === 1 ? epoch * 1000 : epoch / (perSecond / 1000);

  // Milliseconds are the default, so an app that sets them means that no
  // number is to be questioned.
  if (
    given !== 'milliseconds' &&
    !(milliseconds > PLAUSIBLE_FROM && milliseconds < PLAUSIBLE_UNTIL)
  ) {
    const year = new Date(milliseconds).getUTCFullYear();
    const meaning = otherMeaning(epoch, year);
    if (meaning) {
      const problem = `is ${year ? `in ${year}` : 'out of range'} as ${unit}, so it is probably ${meaning}.`;
      const error = errorAbout('suspicious-epoch', input, problem);
      if (!year) throw error;
      addError(call, error);
    }
  }

  // A double would lose the last digits of nanoseconds, so they are split as text.
  if (unit === 'nanoseconds' && typeof input !== 'number' && /^\d{10,}$/.test(`${input}`)) {
    return fromSeconds(input, +`${input}`.slice(0, -9), +`${input}`.slice(-9));
  }
  return fromMilliseconds(input, milliseconds);
}
