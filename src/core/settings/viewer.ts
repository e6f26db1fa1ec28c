import { DEFAULT_LOCALE, toIntlTag } from '../locale/tag.js';
import { findZone } from '../zone/zone.js';

/** What "auto" stands for. */
export interface Viewer {
  timeZone: string;
  locale: string;
}

export const SERVER_VIEWER: Viewer = { timeZone: 'UTC', locale: DEFAULT_LOCALE };

/** The only reader of the host's zone and locale. A server's own say nothing about the viewer. */
export function readViewer(onServer: Viewer = SERVER_VIEWER): Viewer {
  // Node has a navigator too, so a page or a web worker is recognised by other means.
  if (!('document' in globalThis || 'importScripts' in globalThis)) return onServer;
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const locale = globalThis.navigator?.language;
  return {
    timeZone: findZone(timeZone) ? timeZone : 'UTC',
    locale: toIntlTag(locale) ? locale : DEFAULT_LOCALE,
  };
}
