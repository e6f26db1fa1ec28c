import type { ElementType, Ref } from 'react';
import { errorAbout } from '../core/base/errors.js';
import { isRecord, isText } from '../core/base/guards.js';
import type { FormattedText } from '../core/format/formatted-text.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { ComponentDefinition } from './definition.js';
import type { ElementProps } from './element-props.js';

export type Attributes = Record<string, unknown>;

/** What the kit works out beside the text. */
export const COMPUTED_ATTRIBUTES = ['title', 'dateTime'];

/** The attribute that `<PrePaint>` reads. Once it is gone, its script leaves the element alone. */
export const PRE_PAINT_MARK = 'data-dateline';

// Apps may rely on no component passing these to a tag, as when they spread one component's props
// into another. The list is closed: a new option is kept off only by its own component.
const NEVER_ON_A_TAG =
  /^(value|format|gender|width|numeric|precision|threshold|wording|live|start|end|maxUnits)$/;

/** A tag name or component. Anything else, on which React would throw, is reported. */
export function checkElementType(
  type: unknown,
  name: string,
  settings: ResolvedSettings,
): ElementType | undefined {
  if (!type) return;
  if (isText(type) ? /^[a-z][\w:.-]*$/i.test(type) : typeof type === 'function')
    return type as ElementType;
  // memo, forwardRef and lazy give objects, which differ from elements in having no props.
  if (isRecord(type) && '$$typeof' in (type as object) && !('props' in (type as object)))
    return type as ElementType;
  settings.onError(
    errorAbout(
      'invalid-format',
      type,
      `cannot be ${name}. Give a tag name, or a component itself: Text, not <Text />.`,
    ),
  );
}

/** What a component renders. `null` stands for bare text. */
export function elementTypeFor<Props extends ElementProps>(
  { defaultTag: usualTag }: ComponentDefinition<Props>,
  { as }: Props,
  element: ElementType | undefined,
  settings: ResolvedSettings,
): ElementType | null {
  if (as !== undefined && !as) return null;
  return (
    checkElementType(as, 'as', settings) ??
    checkElementType(element, 'element', settings) ??
    usualTag
  );
}

/**
 * The props of a component's element: the app's own, and the text with its `dateTime` and `title`.
 * They are added after any `attributes` that are given.
 */
export function attributesFor<Props extends ElementProps>(
  { ownProps, defaultTag: usualTag, isTimer }: ComponentDefinition<Props>,
  props: Props,
  type: ElementType,
  ref: Ref<HTMLElement>,
  formatted?: FormattedText,
  attributes: Attributes = {},
): Attributes {
  const isTag = typeof type === 'string';
  if (formatted?.dateTime && (isTag ? type : usualTag) === 'time')
    attributes.dateTime = formatted.dateTime;
  if (isTimer && formatted?.usesClock) attributes['aria-live'] = 'off';
  for (const name in props) {
    if (!(name in ownProps || (isTag && NEVER_ON_A_TAG.test(name)))) attributes[name] = props[name];
  }
  const title = props.title ?? formatted?.title;
  if (title || 'title' in attributes) attributes.title = title || undefined;
  if (ref) attributes.ref = ref;
  // A lone text child: React then replaces whatever a page translator has put in its place.
  attributes.children = formatted?.text;
  return attributes;
}
