'use client';

import { useContext } from 'react';
import { DateContext, type DateContextValue } from './context.js';

/**
 * Returns the provider's value, with only the features that it was given. Each component and hook of
 * "react-dateline/mini" starts with this. The root's is the same file with a hook of use-full-context.ts in its
 * place, which scripts/root-entry.js writes into src/root.
 */
export function useDateContext(): DateContextValue {
  return useContext(DateContext);
}
