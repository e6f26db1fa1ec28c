import { DEFAULT_LOCALE, toIntlTag } from '../locale/tag.js';
import { findZone, type Zone } from '../zone/zone.js';
import { host } from './host.js';

/** What "auto" stands for. */
export interface Viewer {
  timeZone: string;
  locale: string;
  /** For a viewer who is only imagined, in a zone that has no name. */
  zone?: Zone;
}

export const SERVER_VIEWER: Viewer = { timeZone: 'UTC', locale: DEFAULT_LOCALE };

/** For a viewer whose zone will never be known. Times are then in UTC, and say so. */
export const UNKNOWN_ZONE = '\0';

// One viewer serves the page. Nothing here is set on a server.
let viewer: Viewer | undefined;
let isCurrent = false;
const listeners = new Set<() => void>();

/** The only reader of the host's zone and locale. */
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

/** The page's viewer, or nothing on a server. It is read again when the tab comes back. */
export function getViewer(): Viewer | undefined {
  if (!isCurrent && host.isDevice()) {
    if (!viewer) host.onVisibilityChange(() => host.isHidden() || update(announce));
    // This may be inside one component's render, which must not update the others.
    update(() => void Promise.resolve().then(announce));
  }
  return viewer;
}

/** Makes the next use of "auto" ask the host again. */
export function expireViewer(): void {
  isCurrent = false;
}

/** Calls back when the viewer's zone or locale changes. Gives a function that stops that. */
export function onViewerChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
