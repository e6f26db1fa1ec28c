import {
  addError,
  DatelineError,
  type ErrorList,
  invalidFormat,
  invalidValue,
} from '../base/errors.js';
import { isMissing, isRecord, isText, isUnset } from '../base/guards.js';
import { isIntlLocale, isSameLanguage } from '../locale/tag.js';
import type { DateFnsLocale, LocaleList } from '../types/locales.js';
import type { FormatOptions } from '../types/options.js';
import type { Settings } from '../types/settings.js';
import type { Weekday } from '../types/values.js';
import { checkCommonMistakes } from './common-mistakes.js';
import { missingFeatureError } from './features.js';
import { checkOption, FORMAT_CHECKS } from './options.js';
import type { ResolvedLocale } from './resolve-locale.js';
import { type ResolvedSettings, resolveStrictSettings } from './resolve.js';

/**
 * One call of a formatter method, or one render of a component. Nearly every function of the core
 * receives it. Only its `errors` ever change: a preset or a step makes a new call.
 */
export interface FormatCall<Options = FormatOptions> extends ErrorList {
  readonly settings: ResolvedSettings;
  /** The method's options or the component's props, merged over those of any preset and step. */
  readonly options: Readonly<Options & FormatOptions>;
  // The fields below are resolved: each is the option if there is one, and otherwise the setting.
  readonly locale: ResolvedLocale;
  readonly formatLocale: ResolvedLocale | undefined;
  /** The tag of `formatLocale`, such as "de-DE", if there is one and Intl supports it. */
  readonly region: string | undefined;
  readonly usesViewerLocale: boolean;
  readonly timeZone: string;
  readonly inputTimeZone: string | undefined;
  readonly inputDateOrder: FormatOptions['inputDateOrder'];
  readonly hour12: boolean | undefined;
  readonly weekStartsOn: Weekday | undefined;
}

/**
 * Resolves options against the settings. For a preset, `parent` is the call before it was applied.
 */
export function createCall<Options extends FormatOptions>(
  settings: ResolvedSettings,
  options: Options,
  parent: ErrorList & { usesViewerLocale?: boolean },
): FormatCall<Options> {
  const locale = isUnset(options.locale) ? settings.locale : options.locale!;
  const formatLocale = isUnset(options.formatLocale) ? settings.formatLocale : options.formatLocale;
  const inputTimeZone = options.inputTimeZone || settings.inputTimeZone;
  const resolved = findLocale(parent, settings, locale);
  const regional = formatLocale ? findLocale(parent, settings, formatLocale) : undefined;
  return {
    errors: parent.errors,
    settings,
    options,
    locale: resolved,
    formatLocale: regional,
    region: regional && regionOf(parent, settings, resolved, regional),
    usesViewerLocale: locale === 'auto' || formatLocale === 'auto' || !!parent.usesViewerLocale,
    timeZone: options.timeZone || settings.timeZone,
    inputTimeZone: inputTimeZone === 'input' ? undefined : inputTimeZone,
    inputDateOrder:
      checkOption(parent, FORMAT_CHECKS, 'inputDateOrder', options.inputDateOrder) ??
      settings.inputDateOrder,
    hour12: checkOption(parent, FORMAT_CHECKS, 'hour12', options.hour12) ?? settings.hour12,
    weekStartsOn:
      checkOption(parent, FORMAT_CHECKS, 'weekStartsOn', options.weekStartsOn) ??
      settings.weekStartsOn,
  };
}

/** A region in another language needs the feature `regions`. Without it, it is reported and left out. */
function regionOf(
  list: ErrorList,
  { features }: ResolvedSettings,
  { tag }: ResolvedLocale,
  { supportedTag }: ResolvedLocale,
): string | undefined {
  if (!supportedTag || 'findSwap' in features || isSameLanguage(tag, supportedTag))
    return supportedTag;
  const subject = 'A formatLocale in another language';
  addError(list, missingFeatureError(features, 'regions', 'invalid-locale', subject));
}

/** Returns what the settings say about a locale. A bad one is reported, and falls back to en-US. */
export function findLocale(
  list: ErrorList,
  settings: ResolvedSettings,
  asked: LocaleList | DateFnsLocale,
): ResolvedLocale {
  // A list that is written inline is a new array on every render, so it is cached as a string.
  const key = !isText(asked) && (Array.isArray(asked) || isIntlLocale(asked)) ? `${asked}` : asked;
  const locale = settings.resolveLocale(
    key === 'auto' ? settings.viewer().locale : (key as string | DateFnsLocale),
  );
  if (locale.error) addError(list, locale.error);
  return locale;
}

/**
 * Creates a call, runs a function with it, and then passes its errors to `onError`. Every entry
 * function starts here. It returns `undefined` for a missing input, or if the function throws.
 */
export function withErrorReporting<Options extends FormatOptions, Result>(
  settings: ResolvedSettings,
  input: unknown,
  options: Options,
  run: (call: FormatCall<Options>, input: unknown) => Result,
): Result | undefined {
  if (isMissing(input)) return;
  let result: Result | undefined;
  const list: ErrorList = { errors: [] };
  try {
    checkCommonMistakes(list, options);
    result = run(createCall(settings, options, list), input);
  } catch (error) {
    addError(
      list,
      error instanceof DatelineError
        ? error
        : invalidValue(input, 'cannot be read. Give a Date or ISO text.', error),
    );
  }
  for (const error of list.errors) settings.onError(error);
  return result;
}

/**
 * Returns the call with a step's options merged over its own. They cannot include
 * settings such as `locale`.
 */
export function withOptions<Options>(
  call: FormatCall<Options>,
  more: object | undefined,
): FormatCall<Options> {
  return more ? { ...call, options: Object.assign({}, call.options, more) } : call;
}

/** Runs a standalone function such as `monthNames`, whose options are settings. Any error is thrown. */
export function runStrictly<Options extends Settings, Result>(
  options: Options | undefined,
  run: (call: FormatCall<Options>) => Result,
): Result {
  if (options != null && !isRecord(options))
    throw invalidFormat(options, 'cannot be options. Give an object, as in { locale: "de" }.');
  const given = { ...options } as Options;
  return withErrorReporting(resolveStrictSettings(given), true, given, run)!;
}
