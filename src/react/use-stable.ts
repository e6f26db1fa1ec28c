'use client';

import { useState } from 'react';
import { isSame } from '../core/settings/content.js';

/** Returns the same object for as long as the one passed in has equal content. */
export function useStable<T extends object>(value: T): T {
  const [stable, setStable] = useState(value);
  if (isSame(stable, value)) return stable;
  setStable(value);
  return value;
}
