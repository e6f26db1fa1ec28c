import { errorAbout } from '../base/errors.js';
import { addError, type FormatCall } from '../settings/call.js';
import { readEpoch } from './read-epoch.js';
import { readCommonIso } from './read-iso.js';
import { readObject } from './read-object.js';
import { readText } from './read-text.js';
import { MAX_TEXT_LENGTH, unreadable, type Value } from './value.js';

/** Reads any value, or throws. */
export function readValue(
  call: FormatCall,
  input: unknown,
  epochUnit: string | undefined = call.options.epochUnit ?? call.settings.epochUnit,
): Value {
  if (typeof input === 'object') return readObject(input!);
  if (typeof input === 'string') {
    if (input.length > MAX_TEXT_LENGTH) {
      throw errorAbout('invalid-value', input, 'is over 256 characters. Give the date alone.');
    }
    const value = readCommonIso(input) ?? readUnlessEpoch(input);
    if (value) return value;
  } else if (typeof input !== 'number' && typeof input !== 'bigint') throw unreadable(input);

  const epoch = Number(input);
  if (!epochUnit && epoch >= 1e8 && epoch <= 1e10) {
    addError(
      call,
      errorAbout(
        'suspicious-epoch',
        input,
        'is in 1970 as milliseconds, so it is probably seconds. Set epochUnit to "seconds" or "milliseconds".',
      ),
    );
  }
  if (epochUnit === 'seconds') return readEpoch(input, epoch * 1000);
  if (!epochUnit || epochUnit === 'milliseconds') return readEpoch(input, epoch);
  throw errorAbout(
    'invalid-value',
    epochUnit,
    'is not a unit. Set epochUnit to "seconds" or "milliseconds".',
  );
}

function readUnlessEpoch(input: string): Value | undefined {
  const text = input.trim();
  if (/^-?\d{9,13}(\.\d+)?$/.test(text)) return;
  if (/^(?!(\d{4}|\d{7,8}|\d{14})$)\d+$/.test(text)) {
    throw errorAbout(
      'ambiguous-value',
      input,
      'could be a date or an epoch. Give an epoch as a number, or read it with strptime().',
    );
  }
  // .NET's JSON date is always in milliseconds.
  const { epoch, offset } =
    /^\/date\((?<epoch>-?\d+)(?<offset>[+-]\d{4})?\)\/$/i.exec(text)?.groups ?? {};
  return epoch ? readEpoch(input, +epoch, offset) : readText(input);
}
