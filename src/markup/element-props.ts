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
  /** Shown for a missing or unusable value. */
  fallback?: ReactNode;
  /** An element to hold the fallback, which then gets the `ref` and DOM props. Default: none. */
  fallbackAs?: ElementType | null | undefined;
}

/** What a component passes on to its element. */
export type DomProps = Omit<HTMLAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'>;

/** The props that every component has, beside the overrides of settings. */
export interface ElementProps extends DomProps, FallbackSettings {
  /** A tag or component to render in place of the usual element. `null` gives bare text. */
  as?: keyof JSX.IntrinsicElements | null | undefined;
  children?: never;
}

/** The props that a component has beyond those of its element. */
export type OwnProps<Props> = Exclude<keyof Props, keyof DomProps>;

/** Unlike Omit, this keeps apart the members of a union, as design systems' props often are. */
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

/** An `as` that is left out, or says no more than the usual props do. `ComponentProps` and `memo` see the widest. */
type IsDefaultElement<As> = ElementType | null | undefined extends As
  ? true
  : [NonNullable<As>] extends [never]
    ? true
    : [Tag, NonNullable<As>] extends [As, Tag]
      ? true
      : false;

/** An SVG tag takes its own props or the usual ones. */
type PropsFor<Props, As> =
  IsDefaultElement<As> extends true
    ? DefaultProps<Props>
    : [NonNullable<As>] extends [Exclude<Tag, keyof HTMLElementTagNameMap>]
      ? PropsAs<Props, NonNullable<As>> | DefaultProps<Props>
      : PropsAs<Props, Extract<As, ElementType>>;

/**
 * One of the kit's components. With `as`, it takes the props of that tag or component. It has one
 * signature, since with two a wrong prop is reported as a failure of both.
 */
export interface DateComponent<Props> extends Omit<
  ForwardRefExoticComponent<DefaultProps<Props>>,
  never
> {
  <As extends ElementType | null | undefined = undefined>(
    props: { as?: As | undefined } & PropsFor<Props, As>,
  ): ReactNode;
}
