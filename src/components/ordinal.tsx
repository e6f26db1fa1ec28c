'use client';

import { forwardRef, type ReactElement } from 'react';
import { type OrdinalOptions, showOrdinal } from '../core/format/ordinal.js';
import { useShown } from '../react/use-shown.js';
import { type ElementProps, useElement } from './use-element.js';

/**
 * The props of `<Ordinal>`.
 *
 * @example
 * const Place = (props: OrdinalProps) => <Ordinal as="strong" {...props} />;
 */
export interface OrdinalProps extends OrdinalOptions, ElementProps {
  /** A whole number. */
  value: number | null | undefined;
}

/**
 * Shows a number as an ordinal of the locale's language, in a `<span>`.
 *
 * @example
 * <Ordinal value={1} locale="fr" gender="feminine" />
 * // → "1re"
 */
export const Ordinal = /* @__PURE__ */ forwardRef<HTMLElement, OrdinalProps>(
  function Ordinal(props, ref): ReactElement {
    return useElement('span', props, ref, useShown(props, props.value, showOrdinal));
  },
);
