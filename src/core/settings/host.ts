/** What the kit needs to know about its environment. React Native's entry points replace these. */
export interface Host {
  /**
   * Returns whether this is the viewer's own device. A server's zone and locale
   * say nothing about theirs.
   */
  isDevice: () => boolean;
  isHidden: () => boolean;
  /** It is set in React Native, which throws for text outside a `<Text>`. */
  refusesBareText?: boolean;
  /**
   * Calls the listener when the page or app is hidden or shown. Returns a
   * function that unsubscribes.
   */
  onVisibilityChange: (listener: () => void) => () => void;
}

export const host: Host = {
  // Node has a `navigator` too, so a page, a web worker and an app are each
  // recognised by other means.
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
