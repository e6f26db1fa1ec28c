'use client';

import { useState } from 'react';
import { isSame } from './is-same.js';

/** Gives the same object for as long as the one passed in is equal to it. */
export function useStable<T extends object>(value: T): T {
  const [stable, setStable] = useState(value);
  if (isSame(stable, value)) return stable;
  setStable(value);
  return value;
}
