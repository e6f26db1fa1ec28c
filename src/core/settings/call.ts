import { DatelineError, errorAbout } from '../base/errors.js';
import { isUnset } from '../base/own.js';
import { type DateFnsLocale, isIntlLocale } from '../locale/locale-object.js';
import { findZone, type Zone, zoneError } from '../zone/zone.js';
import type { ResolvedLocale } from './resolve-locale.js';
import type { ResolvedSettings } from './resolve.js';
import type { FormatOptions } from './settings.js';
import { UNKNOWN_ZONE } from './viewer.js';

export interface ErrorList {
  /** Kept until the work is done, so that no catch on the way swallows a strict `onError`. */
  errors?: DatelineError[];
}

/** One call of a formatter method, or one render of a component. */
export interface FormatCall<Options extends FormatOptions = FormatOptions> extends ErrorList {
  settings: ResolvedSettings;
  /**
   * A method's last argument, or a component's props, which override the settings. Text with presets
   * replaces this with a checked copy: the preset, then the props over it, then the step over those.
   */
  options: Options;
}

/** Does some work on an input and reports its errors. Missing or unusable input gives nothing. */
export function withErrorReporting<Options extends FormatOptions, Result>(
  settings: ResolvedSettings,
  input: unknown,
  options: Options,
  work: (call: FormatCall<Options>, input: unknown) => Result,
): Result | undefined {
  if (isMissing(input)) return;
  const call: FormatCall<Options> = { settings, options, errors: undefined };
  let result: Result | undefined;
  try {
    result = work(call, input);
  } catch (error) {
    addError(
      call,
      error instanceof DatelineError
        ? error
        : errorAbout('invalid-value', input, 'cannot be read. Give a Date or ISO text.', error),
    );
  }
  call.errors?.forEach((error) => settings.onError(error));
  return result;
}

export function isMissing(input: unknown): boolean {
  return input == null || (typeof input === 'string' && /^[\s\p{Cf}]*$/u.test(input));
}

/** Records a problem that the call carries on from. One that leaves no text is thrown instead. */
export function addError(call: ErrorList, error: DatelineError): void {
  call.errors ??= [];
  if (!call.errors.some(({ message }) => message === error.message)) call.errors.push(error);
}

/** The locale of a call, or the one that its format is pinned to. */
export function localeFor(call: FormatCall, pin?: string | DateFnsLocale): ResolvedLocale {
  const { settings } = call;
  const own = isUnset(pin) ? call.options.locale : pin;
  const asked = isUnset(own) ? settings.locale : own!;
  // As text, a list that is written inline is the same key on every render.
  const key =
    typeof asked !== 'string' && (Array.isArray(asked) || isIntlLocale(asked)) ? `${asked}` : asked;
  const locale = settings.resolveLocale(
    key === 'auto' ? settings.viewer('locale') : (key as string | DateFnsLocale),
  );
  if (locale.error) addError(call, locale.error);
  return locale;
}

/** The zone with a name. An unusable name is recorded as an error, and gives nothing. */
export function zoneFor(call: FormatCall, name: string): Zone | undefined {
  const meant = name === 'auto' ? call.settings.viewer('timeZone') : name;
  const zone = findZone(meant);
  if (!zone && meant !== UNKNOWN_ZONE) addError(call, zoneError(meant));
  return zone;
}
