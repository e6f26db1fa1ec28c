import {
  type ComponentProps,
  createElement,
  createRef,
  forwardRef,
  memo,
  type ReactNode,
} from 'react';
import {
  DateProvider,
  FormattedDate,
  type FormattedDateProps,
  Ordinal,
  RelativeTime,
} from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';

interface TypographyProps {
  variant: 'body' | 'caption';
  width?: number;
  children: ReactNode;
}
declare function Typography(props: TypographyProps): ReactNode;
const Link = forwardRef<HTMLAnchorElement, { to: string }>(() => null);
declare function Tooltip(props: { title?: string; children?: ReactNode }): ReactNode;
const dates = createStaticComponents({ element: Tooltip, fallback: '—', fallbackAs: 'span' });

// As programs written before `as` took a component have it.
const Muted = (props: FormattedDateProps) => <FormattedDate className="muted" {...props} />;
const Memoised = memo(FormattedDate);
const props: ComponentProps<typeof FormattedDate> = { value: '2013', as: 'b' };

export const accepted = [
  <FormattedDate value="2013" as={Typography} variant="caption" width={3} />,
  <RelativeTime value="2013" as={Typography} variant="body" width="narrow" />,
  <RelativeTime value="2013" as="a" href="/2013" onClick={(event) => event.currentTarget.href} />,
  <Ordinal value={1} as={Link} to="/" ref={createRef<HTMLAnchorElement>()} />,
  <dates.FormattedDate value="2013" as={Link} to="/" />,
  <FormattedDate value={null} fallbackAs={Tooltip} />,
  <DateProvider element={Tooltip} fallbackAs="span" />,
  <Muted value="2013" />,
  <Memoised {...props} />,
  createElement(FormattedDate, { value: '2013', className: 'a' }),
];

export const refused = [
  // @ts-expect-error not one of its variants
  <FormattedDate value="2013" as={Typography} variant="huge" />,
  // @ts-expect-error it needs a variant
  <FormattedDate value="2013" as={Typography} />,
  // @ts-expect-error a time has no href
  <FormattedDate value="2013" href="/2013" />,
  // @ts-expect-error nor has a span
  <FormattedDate value="2013" as="span" href="/2013" />,
  // @ts-expect-error no value
  <FormattedDate as="a" href="/2013" />,
  // @ts-expect-error no children
  <FormattedDate value="2013" as={Tooltip}>
    text
  </FormattedDate>,
];
