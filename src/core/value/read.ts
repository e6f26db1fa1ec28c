import { invalidValue, quote } from '../base/errors.js';
import { isText } from '../base/guards.js';
import { leftOutError } from '../base/optional-parts.js';
import type { FormatCall } from '../settings/call.js';
import type { EpochUnit } from '../types/values.js';
import { readEpoch } from './read-epoch.js';
import { readIso } from './read-iso.js';
import { readLoosely } from './read-loosely.js';
import { readObject } from './read-object.js';
import {
  MAX_TEXT_LENGTH,
  unreadableError,
  UNSET_TIME,
  unsetTimeError,
  type Value,
} from './value.js';

/** Reads any value that an app can give. It throws if the value is unusable. */
export function readValue(
  call: FormatCall,
  input: unknown,
  epochUnit: EpochUnit | undefined = call.options.epochUnit ?? call.settings.epochUnit,
): Value {
  const value =
    readStandardValue(call, input, epochUnit) ??
    (typeof DATELINE_WITHOUT_LOOSE_VALUES === 'undefined'
      ? readLoosely(call, input as string | object, epochUnit)
      : undefined);
  if (!value) {
    const subject = `${quote(input)} is not a Date, an epoch number or ISO text. Any other value`;
    throw leftOutError('looseValues', 'invalid-value', subject);
  }
  if (value.milliseconds === UNSET_TIME && value.kind !== 'date') throw unsetTimeError(input);
  return value;
}

/** Reads what every build can: Dates, numbers, ISO text and the objects of date libraries. */
function readStandardValue(
  call: FormatCall,
  input: unknown,
  epochUnit: EpochUnit | undefined,
): Value | undefined {
  if (typeof input === 'object') return readObject(input!);
  if (typeof input === 'number' || typeof input === 'bigint')
    return readEpoch(call, input, epochUnit);
  if (!isText(input)) throw unreadableError(input);
  if (input.length <= MAX_TEXT_LENGTH) return readIso(input);
  throw invalidValue(input, `is over ${MAX_TEXT_LENGTH} characters. Give the date alone.`);
}
