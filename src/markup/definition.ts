import type { TextFunction } from '../core/format/formatted-text.js';
import type { ElementProps, OwnProps } from './element-props.js';

/** All that sets one component apart from the others. */
export interface ComponentDefinition<Props> {
  textFunction: TextFunction<Props>;
  /** The prop that holds the value. */
  valueProp: keyof Props;
  defaultTag: 'time' | 'span';
  /** Its text may change each second, which a live region around it must not read out. */
  isTimer?: boolean;
  /**
   * Its keys stay off the element. The compiler fails if one is missing, unless HTML has an attribute
   * of that name. So put a new option in the core's table of checks, which has no such exception.
   */
  ownProps: Readonly<Record<OwnProps<Props>, unknown>>;
}

export const ELEMENT_PROPS: Record<OwnProps<ElementProps>, true> = {
  as: true,
  fallback: true,
  fallbackAs: true,
  children: true,
};
