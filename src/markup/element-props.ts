import type { HTMLAttributes, JSX, ReactNode } from 'react';

/** What a component passes on to its element. */
export type DomProps = Omit<HTMLAttributes<HTMLElement>, 'children' | 'dangerouslySetInnerHTML'>;

/** The props that every component has, beside the overrides of settings. */
export interface ElementProps extends DomProps {
  /** The element to render in place of the usual one. `null` gives bare text, for `<option>`. */
  as?: keyof JSX.IntrinsicElements | null | undefined;
  /** Shown, with no element around it, for a missing or unusable value. */
  fallback?: ReactNode;
  children?: never;
}
