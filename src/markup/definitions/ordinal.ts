import { formatOrdinal, ORDINAL_CHECKS } from '../../core/ordinal/ordinal.js';
import type { OrdinalOptions } from '../../core/types/options.js';
import { type ComponentDefinition, ELEMENT_PROPS } from '../definition.js';
import type { ElementProps } from '../element-props.js';

/**
 * The props of `<Ordinal>`.
 *
 * @example
 * const Place = (props: OrdinalProps) => <Ordinal as="strong" {...props} />;
 */
export interface OrdinalProps extends OrdinalOptions, ElementProps {
  /** The whole number to show. */
  value: number | null | undefined;
}

export const ORDINAL_DEFINITION: ComponentDefinition<OrdinalProps> = {
  textFunction: formatOrdinal,
  valueProp: 'value',
  defaultTag: 'span',
  ownProps: { ...ORDINAL_CHECKS, ...ELEMENT_PROPS, value: true },
};
