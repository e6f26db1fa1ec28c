/** What the kit needs to know about the place where it runs. */
export interface Host {
  /** Whether its zone and locale are the viewer's. A server's say nothing about them. */
  isDevice: () => boolean;
  isHidden: () => boolean;
  /** React Native throws for text that no `<Text>` holds. */
  refusesBareText?: boolean;
  /** Calls back when the page or app is hidden or shown. Gives a function that stops that. */
  onVisibilityChange: (listener: () => void) => () => void;
}

export const host: Host = {
  // Node has a navigator too, so a page, a web worker or an app is recognised by other means.
  isDevice: () =>
    'document' in globalThis ||
    'importScripts' in globalThis ||
    globalThis.navigator?.product === 'ReactNative',
  isHidden: () => globalThis.document?.visibilityState === 'hidden' || globalThis.document?.hidden,
  onVisibilityChange(listener) {
    globalThis.document?.addEventListener('visibilitychange', listener);
    return () => globalThis.document?.removeEventListener('visibilitychange', listener);
  },
};
