import type {
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  HTMLAttributes,
  JSX,
  ReactNode,
  RefAttributes,
  RefObject,
} from 'react';

export interface FallbackSettings {
  /**
   * What to show for a missing or unusable value.
   * @default nothing
   */
  fallback?: ReactNode;
  /**
   * A tag or a component to wrap the fallback in. It then gets the `ref` and the DOM props.
   * @default none
   */
  fallbackAs?: ElementType | null | undefined;
}

/** What a component passes on to its element. */
export type DomProps = Omit<HTMLAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'>;

/** The props that every component has, besides those that override settings. */
export interface ElementProps extends DomProps, FallbackSettings {
  /**
   * A tag or a component to render in place of the default element. With `null`,
   * only the text is rendered.
   * @default "time", but "span" for a range or an ordinal
   */
  as?: keyof JSX.IntrinsicElements | null | undefined;
  children?: never;
}

/** The props that a component has beyond those of its element. */
export type OwnProps<Props> = Exclude<keyof Props, keyof DomProps>;

/**
 * Unlike `Omit`, this keeps the members of a union apart. The props of design
 * systems often are unions.
 */
type Without<Props, Names> = { [Name in keyof Props as Exclude<Name, Names>]: Props[Name] };

type Tag = keyof JSX.IntrinsicElements;

type DefaultProps<Props> = Props & RefAttributes<HTMLElement>;

type RefOf<Props> = Props extends { ref?: infer Own } ? Own : never;

/** The component's own props, and those of its tag or component. */
type PropsAs<Props, As extends ElementType> = Pick<Props, Exclude<OwnProps<Props>, 'as'>> &
  Without<
    ComponentPropsWithRef<As>,
    OwnProps<Props> | 'dangerouslySetInnerHTML' | 'dateTime' | 'title' | 'ref'
  > & {
    title?: string | undefined;
    ref?:
      | RefOf<ComponentPropsWithRef<As>>
      | ([As] extends [Tag] ? RefObject<HTMLElement | null> : never)
      | undefined;
  };

/**
 * Whether `as` is left out, or is so wide that it says nothing. It is that wide when the component
 * is seen through `ComponentProps` or `memo`.
 */
type IsDefaultElement<As> = ElementType | null | undefined extends As
  ? true
  : [NonNullable<As>] extends [never]
    ? true
    : [Tag, NonNullable<As>] extends [As, Tag]
      ? true
      : false;

/** The props for a given `as`. An SVG tag accepts either its own props or the default ones. */
type PropsFor<Props, As> =
  IsDefaultElement<As> extends true
    ? DefaultProps<Props>
    : [NonNullable<As>] extends [Exclude<Tag, keyof HTMLElementTagNameMap>]
      ? PropsAs<Props, NonNullable<As>> | DefaultProps<Props>
      : PropsAs<Props, Extract<As, ElementType>>;

/**
 * One of the kit's components. With `as`, it also takes the props of that tag or component. It has
 * no overloads, because TypeScript would report a wrong prop once for each of them.
 */
export interface DateComponent<Props> extends Omit<
  ForwardRefExoticComponent<DefaultProps<Props>>,
  never
> {
  <As extends ElementType | null | undefined = undefined>(
    props: { as?: As | undefined } & PropsFor<Props, As>,
  ): ReactNode;
}
