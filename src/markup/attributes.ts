import type { FormattedText } from '../core/text/formatted-text.js';
import type { ComponentDefinition } from './definition.js';
import type { ElementProps } from './element-props.js';

// An app may spread one component's props into another, where these are nobody's own.
const NEVER_ON_A_TAG =
  /^(value|format|gender|width|numeric|precision|threshold|wording|live|start|end|maxUnits)$/;

/** The props for a component's element: the app's DOM props, `dateTime` and `title`. */
export function attributesFor<Props extends ElementProps>(
  { ownProps }: ComponentDefinition<Props>,
  props: Props,
  tag: string,
  formatted: FormattedText,
): Record<string, unknown> {
  const attributes: Record<string, unknown> =
    tag === 'time' ? { dateTime: formatted.dateTime } : {};
  for (const name in props) {
    if (!(name in ownProps) && !NEVER_ON_A_TAG.test(name)) attributes[name] = props[name];
  }
  attributes.title = (props.title ?? formatted.title) || undefined;
  return attributes;
}
