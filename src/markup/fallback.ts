import { createElement, type ElementType, Fragment, type ReactElement, type Ref } from 'react';
import { host } from '../core/settings/host.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { ComponentDefinition } from './definition.js';
import type { ElementProps, FallbackSettings } from './element-props.js';
import { attributesFor, checkElementType } from './element.js';

/**
 * Merges a component's fallback settings over inherited ones. `null` overrides
 * too, and means nothing.
 */
export function inheritFallback(
  own: FallbackSettings,
  inherited: FallbackSettings,
): FallbackSettings {
  const { fallback = inherited.fallback, fallbackAs = inherited.fallbackAs } = own;
  return { fallback, fallbackAs };
}

/**
 * Returns what a component renders when it has no text. `textType` is the element that
 * the text would have had.
 */
export function createFallback<Props extends ElementProps>(
  definition: ComponentDefinition<Props>,
  props: Props,
  ref: Ref<HTMLElement>,
  inherited: FallbackSettings,
  textType: ElementType | null,
  settings: ResolvedSettings,
): ReactElement {
  const { fallback, fallbackAs } = inheritFallback(props, inherited);
  const needsElement =
    host.refusesBareText && fallback !== '' && /string|number/.test(typeof fallback);
  const type = checkElementType(fallbackAs, 'fallbackAs', settings) ?? (needsElement && textType);
  if (!type) return createElement(Fragment, null, fallback);
  return createElement(type, attributesFor(definition, props, type, ref), fallback);
}
