import { DEFAULT_LOCALE, toIntlTag } from '../locale/tag.js';
import { findZone, type Zone } from '../zone/zone.js';
import { host } from './host.js';

/** The zone and the locale that "auto" stands for. */
export interface Viewer {
  timeZone: string;
  locale: string;
  /** For a viewer whom a server assumes: the whole list that `locale` was chosen from. */
  preferred?: string;
  /** It is set for a viewer whom pre-paint imagines, in a zone that has no name. */
  zone?: Zone;
}

export const SERVER_VIEWER: Viewer = { timeZone: 'UTC', locale: DEFAULT_LOCALE };

/** The zone of a viewer who will never be known, as in an email. Times then say "UTC". */
export const UNKNOWN_ZONE = '\0';

// A page has one viewer. None of this is ever set on a server.
let viewer: Viewer | undefined;
let isCurrent = false;
const listeners = new Set<() => void>();

/** Asks the device for its zone and locale. */
function askHost(): Viewer {
  const { timeZone, locale: intlLocale } = new Intl.DateTimeFormat().resolvedOptions();
  const locale = globalThis.navigator?.language ?? intlLocale;
  return {
    timeZone: findZone(timeZone) ? timeZone : 'UTC',
    locale: toIntlTag(locale) ? locale : DEFAULT_LOCALE,
  };
}

function announce(): void {
  for (const listener of [...listeners]) listener();
}

function update(onChange: () => void): void {
  const last = viewer;
  viewer = askHost();
  isCurrent = true;
  if (last && (last.timeZone !== viewer.timeZone || last.locale !== viewer.locale)) onChange();
}

/**
 * Returns the page's viewer, or `undefined` on a server. It is read again when the tab comes back.
 */
export function getViewer(): Viewer | undefined {
  if (!isCurrent && host.isDevice()) {
    if (!viewer) host.onVisibilityChange(() => host.isHidden() || update(announce));
    // This may run during one component's render, which must not update others,
    // so they are told later.
    update(() => void Promise.resolve().then(announce));
  }
  return viewer;
}

/** Makes the next use of "auto" ask the host again. */
export function expireViewer(): void {
  isCurrent = false;
}

/**
 * Calls the listener when the viewer's zone or locale changes. Returns a
 * function that unsubscribes.
 */
export function onViewerChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** A worker gets no event when its tab comes back, so it asks again for each new set of settings. */
export function expireViewerInWorker(): void {
  if (!('document' in globalThis)) expireViewer();
}
