import type { ArgTypesEnhancer, InputType } from 'storybook/internal/types';
import { withReadableType } from './prop-types';
import { type PropList, PROPS, SHARED_PROPS } from './props';

/** What the build has read from a component's types and JSDoc. */
interface Documented {
  __docgenInfo?: { props: Record<string, { defaultValue: { value: unknown } | null }> };
}

/** Storybook quotes every default of a text prop, even a description such as "the locale". */
function withDefaultAsWritten(prop: InputType, written: unknown): InputType {
  const isDescription = typeof written === 'string' && /^none$| /.test(written);
  if (!isDescription) return prop;
  return { ...prop, table: { ...prop.table, defaultValue: { summary: written } } };
}

/** Storybook reads digits in a URL's `args` as a number, unless the prop's type is a string. */
function withTextKept(prop: InputType): InputType {
  const { control, type } = prop;
  if (typeof control !== 'object' || control.type !== 'text') return prop;
  return { ...prop, type: { name: 'string', required: typeof type === 'object' && type.required } };
}

/** Puts a component's own props first and the shared ones in groups, and drops those with no effect. */
export const arrangeProps: ArgTypesEnhancer = ({ title, argTypes, component }) => {
  const list = (PROPS as Record<string, PropList>)[title.replace('Components/', '')];
  if (!list) return argTypes;
  const documented = (component as Documented).__docgenInfo?.props;
  function arrange(name: string, category?: string): [string, InputType] {
    const prop = { ...argTypes[name], table: { ...argTypes[name]?.table, category } };
    const written = documented?.[name]?.defaultValue?.value;
    return [name, withTextKept(withReadableType(withDefaultAsWritten(prop, written)))];
  }
  return Object.fromEntries([
    ...list.own.map((name) => arrange(name)),
    ...Object.entries(SHARED_PROPS).flatMap(([category, names]) =>
      names.filter((name) => !list.ignored.includes(name)).map((name) => arrange(name, category)),
    ),
  ]) as typeof argTypes;
};
