'use client';

import { useContext } from 'react';
import { cached } from '../core/base/cache.js';
import { ALL_FEATURES, FORMAT_FEATURES } from '../core/full/features.js';
import type { FeatureFunctions } from '../core/settings/features.js';
import { DateContext, type DateContextValue } from './context.js';

/** Creates a hook that returns the provider's value with other features. */
function hookWith(features: FeatureFunctions): () => DateContextValue {
  // The formatter and each row's effects compare settings by identity, so a provider has one such value.
  const values = new WeakMap<DateContextValue, DateContextValue>();
  const withFeatures = (context: DateContextValue): DateContextValue => ({
    ...context,
    server: { ...context.server, features },
    client: { ...context.client, features },
  });
  return function useFeatures() {
    return cached(values, useContext(DateContext), withFeatures);
  };
}

/** Returns the provider's value with every feature, for the components and hooks of the root entry. */
export const useFullContext = /* @__PURE__ */ hookWith(ALL_FEATURES);

/** The same for the components that have no `wording`, so that they do not bundle its code. */
export const useFormatContext = /* @__PURE__ */ hookWith(FORMAT_FEATURES);
