import { invalidValue, quote } from '../base/errors.js';
import { isText } from '../base/guards.js';
import type { FormatCall } from '../settings/call.js';
import { missingFeatureError } from '../settings/features.js';
import type { EpochUnit } from '../types/values.js';
import { refuseYearOfLanguage } from './other-calendars.js';
import { readEpoch } from './read-epoch.js';
import { readIso } from './read-iso.js';
import { readObject } from './read-object.js';
import {
  MAX_TEXT_LENGTH,
  unreadableError,
  UNSET_TIME,
  unsetTimeError,
  type Value,
} from './value.js';

/** What the feature `looseValues` gives. */
export interface LooseReader {
  readLoosely: (
    call: FormatCall,
    input: string | object,
    epochUnit: EpochUnit | undefined,
  ) => Value;
}

/** Reads any value that an app can give. It throws if the value is unusable. */
export function readValue(
  call: FormatCall,
  input: unknown,
  epochUnit: EpochUnit | undefined = call.options.epochUnit ?? call.settings.epochUnit,
): Value {
  const features: Partial<LooseReader> = call.settings.features;
  const value =
    readStandardValue(call, input, epochUnit) ??
    features.readLoosely?.(call, input as string | object, epochUnit);
  if (!value) {
    const subject = `${quote(input)} is not a Date, an epoch number or ISO text. Any other value`;
    throw missingFeatureError(features, 'looseValues', 'invalid-value', subject);
  }
  if (value.milliseconds === UNSET_TIME && value.kind !== 'date') throw unsetTimeError(input);
  refuseYearOfLanguage(call.locale.tag, input, value.milliseconds);
  return value;
}

/** Reads what needs no feature: Dates, numbers, ISO text and the objects of date libraries. */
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
