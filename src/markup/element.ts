import type { ElementType, Ref } from 'react';
import { invalidFormat } from '../core/base/errors.js';
import { isRecord, isText } from '../core/base/guards.js';
import type { FormattedText } from '../core/format/formatted-text.js';
import { isAppElement } from '../core/settings/common-mistakes.js';
import type { ResolvedSettings } from '../core/settings/resolve.js';
import type { ComponentDefinition } from './definition.js';
import type { ElementProps } from './element-props.js';

export type Attributes = Record<string, unknown>;

/** The attributes that the kit computes, besides the text. */
export const COMPUTED_ATTRIBUTES = ['title', 'dateTime'];

/** The attribute that the inline scripts read. Once it is removed, they leave the element alone. */
export const PRE_PAINT_MARK = 'data-dateline';

// No component passes these to a tag, and apps may rely on that when they spread one
// component's props into another. Do not add to the list: a new option is kept off the DOM
// only by its own component.
const NEVER_ON_A_TAG =
  /^(value|format|gender|width|numeric|precision|threshold|wording|live|start|end|maxUnits)$/;

// A component that has no use for these keeps them off an HTML tag too. A web
// component may want them.
const NEVER_ON_AN_HTML_TAG = /^(preset|steps|now)$/;

/**
 * Returns a tag name or a component. Anything else would make React throw, and is reported instead.
 */
export function checkElementType(
  type: unknown,
  name: string,
  settings: ResolvedSettings,
): ElementType | undefined {
  if (!type) return;
  if (isText(type) ? /^[a-z][\w:.-]*$/i.test(type) : typeof type === 'function')
    return type as ElementType;
  // `memo`, `forwardRef` and `lazy` return objects. Unlike elements, those have no `props`.
  if (isRecord(type) && '$$typeof' in (type as object) && !('props' in (type as object)))
    return type as ElementType;
  const problem = `cannot be ${name}. Give a tag name, or a component itself: Text, not <Text />.`;
  settings.onError(invalidFormat(type, problem));
}

/** Returns the tag or component to render, or `null` for bare text. */
export function elementTypeFor<Props extends ElementProps>(
  { defaultTag }: ComponentDefinition<Props>,
  { as }: Props,
  element: ElementType | null | undefined,
  settings: ResolvedSettings,
): ElementType | null {
  if (as !== undefined && !as) return null;
  return (
    checkElementType(as, 'as', settings) ??
    checkElementType(element, 'element', settings) ??
    defaultTag
  );
}

/**
 * Returns the props of a component's element: the app's own, and the text with its `dateTime` and
 * `title`. They are added to `attributes`, if that is given.
 */
export function attributesFor<Props extends ElementProps>(
  { ownProps, defaultTag, isTimer }: ComponentDefinition<Props>,
  props: Props,
  type: ElementType,
  ref: Ref<HTMLElement>,
  formatted?: FormattedText,
  attributes: Attributes = {},
): Attributes {
  const isTag = isText(type);

  if (formatted?.dateTime && (isTag ? type : defaultTag) === 'time')
    attributes.dateTime = formatted.dateTime;
  if (isTimer && formatted?.usesClock) attributes['aria-live'] = 'off';
  for (const name in props) {
    const isForKit =
      isTag &&
      (NEVER_ON_A_TAG.test(name) || (NEVER_ON_AN_HTML_TAG.test(name) && !isAppElement(type)));
    if (!(name in ownProps || isForKit)) attributes[name] = props[name];
  }
  const title = props.title ?? formatted?.title;
  if (title || 'title' in attributes) attributes.title = title || undefined;
  if (ref) attributes.ref = ref;
  // The text is the only child, so that React replaces whatever a page
  // translator has put in its place.
  attributes.children = formatted?.text;
  return attributes;
}
