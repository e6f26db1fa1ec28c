'use client';

import { useEffect } from 'react';

type Globals = Record<string, unknown>;

/** The parts of a story's context that say where it is shown, and what the toolbar has set. */
interface CanvasContext {
  globals: Globals;
  canvasElement?: unknown;
  userGlobals?: Globals | undefined;
  initialGlobals?: Globals | undefined;
}

/** Writes a global as Storybook's URL has it. There is no entry for a value that Storybook would refuse. */
function toUrlEntries(name: string, value: unknown): string[] {
  if (value == null || typeof value === 'boolean') return [`${name}:!${value}`];
  if (typeof value === 'object')
    return Object.entries(value).flatMap(([key, each]) => toUrlEntries(`${name}.${key}`, each));
  return /^([\w -]*|-?\d+\.\d+)$/.test(String(value)) ? [`${name}:${String(value)}`] : [];
}

/**
 * Adds the toolbar's settings to the link "Open canvas in new tab" above a story on a Docs page. Storybook
 * writes only the story's id into that link, and has no option for it. It renders nothing.
 */
export function CanvasLink({ context }: { context: CanvasContext }): null {
  const { canvasElement, globals, userGlobals = globals, initialGlobals = {} } = context;
  useEffect(() => {
    const link = (canvasElement as Partial<Element> | undefined)
      ?.closest?.('.sbdocs-preview')
      ?.querySelector<HTMLAnchorElement>('a[aria-label="Open canvas in new tab"]');
    if (!link) return;
    const changed = Object.entries(userGlobals)
      .filter(([name, value]) => value !== initialGlobals[name])
      .flatMap(([name, value]) => toUrlEntries(name, value));
    const url = new URL(link.href);
    url.searchParams.set('globals', changed.join(';'));
    if (!changed.length) url.searchParams.delete('globals');
    link.href = url.href;
  });
  return null;
}
