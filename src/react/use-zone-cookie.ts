'use client';

import { useEffect } from 'react';
import { getViewer, onViewerChange } from '../core/settings/viewer.js';
import { zoneCookie } from '../core/zone/cookie.js';

/** Keeps the viewer's zone in the cookie with this name, if there is one. */
export function useZoneCookie(name: string | undefined): void {
  useEffect(() => {
    if (!name) return;
    const write = (): void => {
      try {
        document.cookie = zoneCookie(name, getViewer()!.timeZone);
      } catch {
        // A sandboxed frame has no cookies, and the page works without this one.
      }
    };
    write();
    return onViewerChange(write);
  }, [name]);
}
