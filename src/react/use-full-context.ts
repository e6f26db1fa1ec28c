'use client';

import { useContext } from 'react';
import { cached } from '../core/base/cache.js';
import { ALL_FEATURES } from '../core/full/features.js';
import { DateContext, type DateContextValue } from './context.js';

// The formatter and each row's effects compare settings by identity, so a provider has one such value.
const fullValues = new WeakMap<DateContextValue, DateContextValue>();

function withAllFeatures(context: DateContextValue): DateContextValue {
  return {
    ...context,
    server: { ...context.server, features: ALL_FEATURES },
    client: { ...context.client, features: ALL_FEATURES },
  };
}

/** Returns the provider's value with every feature added, for the components and hooks of the root entry. */
export function useFullContext(): DateContextValue {
  return cached(fullValues, useContext(DateContext), withAllFeatures);
}
