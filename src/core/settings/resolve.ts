import { cached } from '../base/cache.js';
import type { DatelineError, ErrorList } from '../base/errors.js';
import { isUnset } from '../base/guards.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { DateFnsLocale, LocaleList } from '../types/locales.js';
import type { FormatOptions } from '../types/options.js';
import type { Settings } from '../types/settings.js';
import type { DateValue } from '../types/values.js';
import { checkCommonMistakes } from './common-mistakes.js';
import { ANY_REGION, type FeatureFunctions, mergeFeatures } from './features.js';
import { checkOption, FORMAT_CHECKS, type OptionTable } from './options.js';
import { type LocaleResolver, localeResolverFor } from './resolve-locale.js';
import { getViewer, SERVER_VIEWER, type Viewer } from './viewer.js';

type WithoutNull<Given> = { [Name in keyof Given]: Exclude<Given[Name], null> };

/**
 * The settings of one formatter, or of a provider and its ancestors, merged
 * and with their defaults.
 */
export interface ResolvedSettings extends WithoutNull<Omit<FormatOptions, 'titleFormat'>> {
  locale: LocaleList | DateFnsLocale;
  timeZone: string;
  titleFormat: FormatOptions['titleFormat'];
  features: FeatureFunctions;
  /** A fixed present, in place of the clock. */
  now: DateValue;
  clockOffset: number;
  /** Whether the clock must not be read, as on a cached page. Relative time then prints a date. */
  absoluteOnly: boolean;
  /** Whether there is no element, so that `dateTime` and `title` need not be computed. */
  textOnly: boolean;
  onError: (error: DatelineError) => void;
  resolveLocale: LocaleResolver;
  /**
   * Returns what "auto" stands for. It is a function, because asking a device
   * is slow and can change.
   */
  viewer: () => Viewer;
}

const SETTING_CHECKS: OptionTable = {
  ...FORMAT_CHECKS,
  clockOffset: (offset) =>
    Number.isFinite(offset) ? undefined : 'cannot be clockOffset. Give milliseconds.',
};

const logged = new Map<string, boolean>();

/**
 * The default `onError`. A list repeats one mistake in many rows, so each
 * message is logged only once.
 */
function logOnce(error: DatelineError): void {
  cached(logged, error.message, () => {
    console.error(error);
    return true;
  });
}

function throwError(error: DatelineError): never {
  throw error;
}

/**
 * Merges the settings of some providers, nearest first, and reports what is wrong with them. On a
 * server, "auto" stands for the `assumed` viewer.
 */
export function resolveSettings(
  layers: Settings[],
  assumed: Viewer = SERVER_VIEWER,
  resolveLocale: LocaleResolver = localeResolverFor(layers),
): ResolvedSettings {
  const list: ErrorList = { errors: [] };
  // The providers above the first layer have reported their own misspelt keys.
  checkCommonMistakes(list, layers[0]!);
  function setting<Name extends keyof Settings>(
    name: Name,
  ): NonNullable<Settings[Name]> | undefined {
    for (const layer of layers) {
      const value = layer[name];
      if (!isUnset(value) && checkOption(list, SETTING_CHECKS, name, value) != null) return value!;
    }
  }
  const settings: ResolvedSettings = {
    locale: setting('locale') ?? DEFAULT_LOCALE,
    formatLocale: setting('formatLocale'),
    timeZone: setting('timeZone') ?? 'auto',
    features: mergeFeatures(list, layers),
    inputTimeZone: setting('inputTimeZone'),
    inputDateOrder: setting('inputDateOrder'),
    epochUnit: setting('epochUnit'),
    hour12: setting('hour12'),
    weekStartsOn: setting('weekStartsOn'),
    // `null` turns titles off, so only `undefined` falls back to the next layer.
    titleFormat: layers.find((layer) => layer.titleFormat !== undefined)?.titleFormat,
    now: setting('now'),
    clockOffset: Math.round(setting('clockOffset') ?? 0),
    absoluteOnly: false,
    textOnly: false,
    onError: setting('onError') ?? logOnce,
    resolveLocale,
    viewer: () => getViewer() ?? assumed,
  };
  for (const error of list.errors) settings.onError(error);
  return settings;
}

/**
 * The `onError` for text that is printed only to be compared. The render that shows
 * it reports its errors.
 */
export function ignoreError(): void {}

/**
 * Resolves the settings of a function such as `strftime`, which throws where a
 * formatter would report.
 */
export function resolveStrictSettings(settings: Settings | undefined): ResolvedSettings {
  return resolveSettings([{ ...settings, onError: throwError }, { features: [ANY_REGION] }]);
}
