import { cached } from '../base/cache.js';
import type { DatelineError, ErrorList } from '../base/errors.js';
import { isUnset } from '../base/guards.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { DateFnsLocale, LocaleList } from '../types/locales.js';
import type { FormatOptions } from '../types/options.js';
import type { Settings } from '../types/settings.js';
import type { DateValue } from '../types/values.js';
import { checkCommonMistakes } from './common-mistakes.js';
import { checkOption, FORMAT_CHECKS, type OptionTable } from './options.js';
import { type LocaleResolver, localeResolverFor } from './resolve-locale.js';
import { getViewer, SERVER_VIEWER, type Viewer } from './viewer.js';

/** Settings made ready for use: those of one formatter, or of a provider and its ancestors. */
export interface ResolvedSettings extends FormatOptions {
  locale: LocaleList | DateFnsLocale;
  timeZone: string;
  /** A fixed present, in place of the clock. */
  now: DateValue;
  clockOffset: number;
  /** Set where the clock must not be read: relative text is then printed as a date. */
  absoluteOnly: boolean;
  /** Set where there is no element, and so no use for `dateTime` or `title`. */
  textOnly: boolean;
  onError: (error: DatelineError) => void;
  resolveLocale: LocaleResolver;
  /** What "auto" stands for. A function, since a device's answer is slow to get and can change. */
  viewer: () => Viewer;
}

const SETTING_CHECKS: OptionTable = {
  ...FORMAT_CHECKS,
  clockOffset: (offset) =>
    Number.isFinite(offset) ? undefined : 'cannot be clockOffset. Give milliseconds.',
};

const logged = new Map<string, boolean>();

/** The default `onError`. A list renders the same mistake many times, so each is logged once. */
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
 * Merges layers of settings, which come nearest first, and reports what is wrong with them. On a
 * server, "auto" is the `assumed` viewer.
 */
export function resolveSettings(
  layers: Settings[],
  assumed: Viewer = SERVER_VIEWER,
  findLocale: LocaleResolver = localeResolverFor(layers),
): ResolvedSettings {
  const list: ErrorList = { errors: [] };
  // The other layers are those of providers, which have reported their own.
  checkCommonMistakes(list, layers[0]!);
  function setting<Name extends keyof Settings>(name: Name): Settings[Name] {
    for (const layer of layers) {
      const value = layer[name];
      if (!isUnset(value) && checkOption(list, SETTING_CHECKS, name, value) != null) return value;
    }
  }
  const settings: ResolvedSettings = {
    locale: setting('locale') ?? DEFAULT_LOCALE,
    formatLocale: setting('formatLocale'),
    timeZone: setting('timeZone') ?? 'auto',
    inputTimeZone: setting('inputTimeZone'),
    inputDateOrder: setting('inputDateOrder'),
    epochUnit: setting('epochUnit'),
    hour12: setting('hour12'),
    // Here null is a choice, for no titles.
    titleFormat: layers.find((layer) => layer.titleFormat !== undefined)?.titleFormat,
    now: setting('now'),
    clockOffset: Math.round(setting('clockOffset') ?? 0),
    absoluteOnly: false,
    textOnly: false,
    onError: setting('onError') ?? logOnce,
    resolveLocale: findLocale,
    viewer: () => getViewer() ?? assumed,
  };
  for (const error of list.errors) settings.onError(error);
  return settings;
}

/** The `onError` for text that is only compared. Errors are left to the render that shows it. */
export function ignoreError(): void {}

/** The settings of a standalone function, which throws where a formatter would report. */
export function resolveStrictSettings(settings: Settings | undefined): ResolvedSettings {
  return resolveSettings([{ ...settings, onError: throwError }]);
}
