import { memoize, store } from '../base/cache.js';
import type { DatelineError } from '../base/errors.js';
import { DEFAULT_LOCALE } from '../locale/tag.js';
import type { DateFnsLocale, Settings } from '../types.js';
import { createLanguage, type Language } from './language.js';
import { readViewer, type Viewer } from './viewer.js';

/** Settings made ready for use: those of one formatter, or of a provider and its ancestors. */
export interface Scope extends Pick<Settings, 'inputTimeZone' | 'epochUnit' | 'now'> {
  locale: string | DateFnsLocale;
  timeZone: string;
  onError: (error: DatelineError) => void;
  viewer: () => Viewer;
  language: (locale: string | DateFnsLocale) => Language;
  /** Set where the clock must not be read: relative text is then printed as a date. */
  clockless?: boolean;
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

/** Makes a scope from layers of settings, which come nearest first. */
export function createScope(layers: Settings[], findViewer: () => Viewer = readViewer): Scope {
  const setting = <Name extends keyof Settings>(name: Name): Settings[Name] =>
    layers.find((layer) => layer[name] != null)?.[name];
  let viewer: Viewer | undefined;
  return {
    locale: setting('locale') ?? DEFAULT_LOCALE,
    timeZone: setting('timeZone') ?? 'auto',
    inputTimeZone: setting('inputTimeZone'),
    epochUnit: setting('epochUnit'),
    now: setting('now'),
    onError: setting('onError') ?? logOnce,
    viewer: () => (viewer ??= findViewer()),
    language: memoize((locale) => createLanguage(locale, layers), 200),
  };
}

/** The scope of a standalone function, which throws where a formatter would report. */
export function createStrictScope(settings: Settings | undefined): Scope {
  return createScope([{ ...settings, onError: throwError }]);
}
