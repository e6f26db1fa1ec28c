import { memoize, store } from '../base/cache.js';
import type { DatelineError } from '../base/errors.js';
import { isUnset } from '../base/own.js';
import type { Printed } from '../format/print.js';
import type { DateFnsLocale } from '../locale/locale-object.js';
import { DEFAULT_LOCALE, type LocaleList } from '../locale/tag.js';
import type { DateValue } from '../value/date-value.js';
import { type ResolvedLocale, resolveLocale } from './resolve-locale.js';
import type { FormatOptions, Settings } from './settings.js';
import { getViewer, SERVER_VIEWER, type Viewer } from './viewer.js';

/** Where the present comes from: a fixed value, or else the real clock. */
export interface Clock {
  now?: DateValue;
  /** Set where the clock must not be read: relative text is then printed as a date. */
  absoluteOnly?: boolean;
}

/** Settings made ready for use: those of one formatter, or of a provider and its ancestors. */
export interface ResolvedSettings extends FormatOptions {
  locale: LocaleList | DateFnsLocale;
  timeZone: string;
  onError: (error: DatelineError) => void;
  resolveLocale: (locale: string | DateFnsLocale) => ResolvedLocale;
  /** What "auto" stands for. This and `clock` are functions, so that React can see who asks. */
  viewer: (key: keyof Viewer) => string;
  clock: () => Clock;
  /** Set where there is no element, and so no use for `dateTime` or `title`. */
  textOnly: boolean;
  /** Told of each format that is printed, for `<PrePaint>`. */
  onPrint: ((printed: Printed) => void) | undefined;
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

/** Merges layers of settings, which come nearest first. On a server, "auto" is the `assumed` viewer. */
export function resolveSettings(
  layers: Settings[],
  assumed: Viewer = SERVER_VIEWER,
): ResolvedSettings {
  const setting = <Name extends keyof Settings>(name: Name): Settings[Name] =>
    layers.find((layer) => !isUnset(layer[name]))?.[name];
  const clock = { now: setting('now') };
  return {
    locale: setting('locale') ?? DEFAULT_LOCALE,
    timeZone: setting('timeZone') ?? 'auto',
    inputTimeZone: setting('inputTimeZone'),
    inputDateOrder: setting('inputDateOrder'),
    epochUnit: setting('epochUnit'),
    hour12: setting('hour12'),
    // Here null is a choice, for no titles.
    titleFormat: layers.find((layer) => layer.titleFormat !== undefined)?.titleFormat,
    onError: setting('onError') ?? logOnce,
    resolveLocale: memoize((locale) => resolveLocale(locale, layers), 200),
    viewer: (key) => (getViewer() ?? assumed)[key],
    clock: () => clock,
    textOnly: false,
    onPrint: undefined,
  };
}

/** The settings of a standalone function, which throws where a formatter would report. */
export function resolveStrictSettings(settings: Settings | undefined): ResolvedSettings {
  return resolveSettings([{ ...settings, onError: throwError }]);
}
