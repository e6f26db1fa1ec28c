'use client';

import { useEffect, useReducer } from 'react';
import type { Dependencies } from '../core/format/formatted-text.js';
import { assumptionsOf } from '../hydration/assumptions.js';
import { keepUpToDate, type TextRender, toSnapshot } from '../hydration/keep-up-to-date.js';
import type { ServedElement } from '../hydration/served-element.js';
import type { Attributes } from '../markup/element.js';

function increment(count: number): number {
  return count + 1;
}

export function useRerender(): () => void {
  return useReducer(increment, 0)[1];
}

/** Re-renders the component when what it has just formatted would come out differently. */
export function useRerenderWhenStale<Options, Result extends Dependencies>(
  render: TextRender<Options, Result>,
  result: Result | undefined,
  served?: ServedElement,
  attributes?: Attributes,
): void {
  const rerender = useRerender();
  const { server, client } = render.settings;
  const assumed = assumptionsOf(result, render.isHydrating ? server : client, client);
  // Each of thousands of rows keeps whatever its effect refers to, so that is a
  // snapshot and not the result.
  const shown = toSnapshot(result, render.select);
  useEffect(() => keepUpToDate(render, { shown, assumed, served, attributes, rerender }));
}
