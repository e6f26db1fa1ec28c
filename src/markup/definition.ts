import type { TextFunction } from '../core/format/formatted-text.js';
import type { ElementProps, OwnProps } from './element-props.js';

/** Everything that sets one component apart from the others. */
export interface ComponentDefinition<Props> {
  textFunction: TextFunction<Props>;
  /** The prop that holds the value. */
  valueProp: keyof Props;
  defaultTag: 'time' | 'span';
  /**
   * Whether its text may change each second. A live region around it must not read each change out.
   */
  isTimer?: boolean;
  /**
   * The props that must stay off the element, as keys. The compiler fails if one is missing, unless
   * HTML has an attribute of the same name. So add a new option to the component's table of checks,
   * which has no such gap.
   */
  ownProps: Readonly<Record<OwnProps<Props>, unknown>>;
}

export const ELEMENT_PROPS: Record<OwnProps<ElementProps>, true> = {
  as: true,
  fallback: true,
  fallbackAs: true,
  children: true,
};
