import { type Context, createContext } from 'react';
import type { FallbackSettings } from '../markup/element-props.js';
import { createContextValue, type DateContextValue } from './context-value.js';

export const NO_PROVIDER: DateContextValue = createContextValue({});

export const DateContext: Context<DateContextValue> = createContext(NO_PROVIDER);

// Apart from the settings, so that a new fallback leaves the formatter as it is.
export const FallbackContext: Context<FallbackSettings> = createContext({});
