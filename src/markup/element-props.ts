import type {
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  HTMLAttributes,
  JSX,
  ReactNode,
  RefAttributes,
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

type PropsAs<Props, As extends ElementType> = Pick<Props, Exclude<OwnProps<Props>, 'as'>> &
  Without<
    ComponentPropsWithRef<As>,
    OwnProps<Props> | 'dangerouslySetInnerHTML' | 'dateTime' | 'title'
  > & {
    as: As;
    title?: string | undefined;
  };

/** One of the kit's components. With `as`, it takes the props of that tag or component. */
export interface DateComponent<Props> extends ForwardRefExoticComponent<
  Props & RefAttributes<HTMLElement>
> {
  <As extends ElementType>(props: PropsAs<Props, As>): ReactNode;
}
