// The compiler keeps a component's own props off the DOM.
import type { OrdinalProps } from 'react-dateline';
import type { ComponentDefinition } from '../../../src/markup/definition';
import { ORDINAL_DEFINITION } from '../../../src/markup/definitions/ordinal';

type WithNewProp = OrdinalProps & { roman?: boolean };
const { ownProps } = ORDINAL_DEFINITION;

export const listed: ComponentDefinition<WithNewProp> = {
  ...ORDINAL_DEFINITION,
  ownProps: { ...ownProps, roman: true },
};

// @ts-expect-error roman would reach the element
export const forgotten: ComponentDefinition<WithNewProp> = { ...ORDINAL_DEFINITION, ownProps };
