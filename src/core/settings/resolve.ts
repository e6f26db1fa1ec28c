import { memoize, store } from '../base/cache.js';
import type { DatelineError } from '../base/errors.js';
import type { DateFnsLocale } from '../locale/date-fns-locale.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import { type ResolvedLocale, resolveLocale } from './resolve-locale.js';
import type { Settings } from './settings.js';
import { readViewer, type Viewer } from './viewer.js';

/** Settings made ready for use: those of one formatter, or of a provider and its ancestors. */
export interface ResolvedSettings extends Pick<
  Settings,
  'inputTimeZone' | 'epochUnit' | 'hour12' | 'titleFormat' | 'now'
> {
  locale: string | DateFnsLocale;
  timeZone: string;
  onError: (error: DatelineError) => void;
  viewer: () => Viewer;
  resolveLocale: (locale: string | DateFnsLocale) => ResolvedLocale;
  /** Set where the clock must not be read: relative text is then printed as a date. */
  clockless?: boolean;
  /** Set where there is no element, and so no use for `dateTime` or `title`. */
  textOnly?: boolean;
}

const logged = new Map<string, true>();

/** The default `onError`. A list renders the same mistake many times, so each is logged once. */
function logOnce(error: DatelineError): void {
  if (logged.has(error.message)) return;
  console.error(error);
  store(logged, error.message, true);
}

function throwError(error: DatelineError): never {
  throw error;
}

/** Merges layers of settings, which come nearest first. */
export function resolveSettings(
  layers: Settings[],
  findViewer: () => Viewer = readViewer,
): ResolvedSettings {
  const setting = <Name extends keyof Settings>(name: Name): Settings[Name] =>
    layers.find((layer) => layer[name] != null)?.[name];
  let viewer: Viewer | undefined;
  return {
    locale: setting('locale') ?? DEFAULT_LOCALE,
    timeZone: setting('timeZone') ?? 'auto',
    inputTimeZone: setting('inputTimeZone'),
    epochUnit: setting('epochUnit'),
    hour12: setting('hour12'),
    // Here null is a choice, for no titles.
    titleFormat: layers.find((layer) => layer.titleFormat !== undefined)?.titleFormat,
    now: setting('now'),
    onError: setting('onError') ?? logOnce,
    viewer: () => (viewer ??= findViewer()),
    resolveLocale: memoize((locale) => resolveLocale(locale, layers), 200),
  };
}

/** The settings of a standalone function, which throws where a formatter would report. */
export function resolveStrictSettings(settings: Settings | undefined): ResolvedSettings {
  return resolveSettings([{ ...settings, onError: throwError }]);
}
