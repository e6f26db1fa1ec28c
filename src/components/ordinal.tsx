'use client';

import { forwardRef, type ReactElement } from 'react';
import { ORDINAL_DEFINITION, type OrdinalProps } from '../markup/definitions/ordinal.js';
import type { DateComponent } from '../markup/element-props.js';
import { useDateContext } from '../react/use-date-context.js';
import { useElement } from './use-element.js';

/**
 * Shows a number as an ordinal of the locale's language, in a `<span>`.
 *
 * @example
 * <Ordinal value={1} locale="fr" gender="feminine" />
 * // → "1re"
 */
export const Ordinal = /* @__PURE__ */ forwardRef<HTMLElement, OrdinalProps>(
  function Ordinal(props, ref): ReactElement {
    return useElement(useDateContext(), ORDINAL_DEFINITION, props, ref);
  },
) as DateComponent<OrdinalProps>;
