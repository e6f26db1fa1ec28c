import { errorAbout } from '../base/errors.js';
import { SECOND } from '../base/gregorian.js';
import { own } from '../base/own.js';
import type { FormatCall } from '../settings/call.js';
import { addError } from '../settings/error-list.js';
import type { EpochUnit } from '../types/values.js';
import { createValue, type Value } from './value.js';

const PER_SECOND: Record<EpochUnit, number> = {
  seconds: 1,
  milliseconds: 1e3,
  microseconds: 1e6,
  nanoseconds: 1e9,
};

/** An instant from a number of milliseconds. A double holds a present-day epoch to the microsecond. */
export function fromMilliseconds(input: unknown, milliseconds: number, zone?: string): Value {
  const whole = Math.floor(milliseconds + 0.0005);
  const microseconds = Math.abs(Math.round((milliseconds - whole) * 1000));
  return createValue(input, 'instant', whole, microseconds * 1000, zone);
}

/** An instant from whole seconds and the nanoseconds after them. */
export function fromSeconds(input: unknown, seconds: number, nanoseconds: number): Value {
  return createValue(
    input,
    'instant',
    seconds * SECOND + Math.floor(nanoseconds / 1e6),
    nanoseconds % 1e6,
  );
}

/** The unit in which a number is a time of our own day: from 1973 to 2128, or in seconds to 2286. */
function likelyUnit(epoch: number): EpochUnit | undefined {
  return (Object.keys(PER_SECOND) as EpochUnit[]).find((unit) => {
    const seconds = epoch / PER_SECOND[unit];
    return seconds >= 1e8 && seconds <= (unit === 'seconds' ? 1e10 : 5e9);
  });
}

export function readEpoch(
  call: FormatCall,
  input: number | bigint | string,
  given: EpochUnit | undefined,
): Value {
  const unit = given || 'milliseconds';
  const perSecond = own(PER_SECOND, unit);
  if (!perSecond) {
    throw errorAbout(
      'invalid-value',
      given,
      `is not a unit. Set epochUnit to one of: ${Object.keys(PER_SECOND).join(', ')}.`,
    );
  }
  const epoch = Number(input);
  const milliseconds = perSecond === 1 ? epoch * 1000 : epoch / (perSecond / 1000);

  // Milliseconds are the default, so an app that names them means every number to be taken so.
  const likely = given === 'milliseconds' ? unit : (likelyUnit(epoch) ?? unit);
  // A year of four digits may be meant: 9999-12-31 is a common "never".
  const year = likely === unit ? undefined : new Date(milliseconds).getUTCFullYear();
  if (year !== undefined && !(year > 1972 && year <= 9999)) {
    const problem = `is ${year ? `in ${year}` : 'out of range'} as ${unit}, so it is probably ${likely}. Set epochUnit to "${likely}".`;
    const error = errorAbout('suspicious-epoch', input, problem);
    if (!year) throw error;
    addError(call, error);
  }

  // A double would lose the last digits of these.
  if (unit === 'nanoseconds' && typeof input !== 'number' && /^\d{10,}$/.test(`${input}`)) {
    return fromSeconds(input, +`${input}`.slice(0, -9), +`${input}`.slice(-9));
  }
  return fromMilliseconds(input, milliseconds);
}
