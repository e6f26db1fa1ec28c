// Ways in which programs use the components' types, all of which must go on compiling.
import {
  type ComponentProps,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type ComponentType,
  createRef,
  type ElementType,
  type FC,
  forwardRef,
  type ForwardRefExoticComponent,
  lazy,
  memo,
  type RefAttributes,
} from 'react';
import {
  createFormatter,
  type Format,
  type FormatName,
  FormattedDate,
  type FormattedDateProps,
  type Formatter,
  RelativeTime,
} from 'react-dateline';

declare const given: FormattedDateProps;
declare const derived: ComponentProps<typeof FormattedDate>;
declare const flag: boolean;
declare const anyType: ElementType;
declare function Button(props: { href: string; kind: 'link' } | { kind: 'plain' }): null;
declare function withTheme<Props>(component: ComponentType<Props>): FC<Props>;

export const exotic: ForwardRefExoticComponent<FormattedDateProps & RefAttributes<HTMLElement>> =
  FormattedDate;
export const plain: FC<FormattedDateProps> = FormattedDate;
export const type: ElementType = FormattedDate;
export const back: FormattedDateProps = derived;
export const node: HTMLElement = null as unknown as ComponentRef<typeof FormattedDate>;
export const name: string | undefined = FormattedDate.displayName;

const Memoised = memo(RelativeTime);
const Themed = withTheme(FormattedDate);
const Lazy = lazy(async () => ({ default: FormattedDate }));
const Wrapped = forwardRef<HTMLElement, ComponentPropsWithoutRef<typeof FormattedDate>>(
  (props, ref) => <FormattedDate {...props} ref={ref} />,
);

export const elements = [
  <Memoised value="2013" width="narrow" as="b" />,
  <Themed value="2013" as="b" />,
  <Lazy value="2013" />,
  <Wrapped value="2013" />,
  <FormattedDate {...given} as="span" />,
  <FormattedDate {...given} as="text" />,
  <FormattedDate {...derived} as="a" />,
  <FormattedDate value="2013" as="text" x={1} />,
  <FormattedDate value="2013" as="a" ref={createRef<HTMLElement>()} />,
  <FormattedDate value="2013" as="a" ref={(element) => void element?.focus()} />,
  <FormattedDate value="2013" as="a" ref={(element) => void element?.href} />,
  <FormattedDate value="2013" as={flag ? 'a' : 'span'} className="a" />,
  <FormattedDate
    value="2013"
    as={flag ? 'b' : null}
    onClick={(event) => event.currentTarget.focus()}
  />,
  <FormattedDate value="2013" as={flag ? 'b' : undefined} />,
  <FormattedDate value="2013" as={anyType} anything />,
  <FormattedDate value="2013" as={Button} kind="link" href="/" />,
  <FormattedDate value="2013" as="a" format={(t) => `${t.year}`} />,
  <FormattedDate<'a'> value="2013" as="a" href="/" />,
];

const formatter = createFormatter();
export const mock: Pick<Formatter, 'date'> = { date: () => '' };
export const texts: string[] = [
  formatter.date(1, (t) => `${t.year}`),
  formatter.relative(1, { wording: (t) => `${t.year}` }),
];

export function inAnyTable<Table extends 'date' | 'time'>(
  format?: Format<Table>,
  name?: FormatName<Table>,
): Format[] {
  const usual: Format<Table> = 'default';
  const pattern: Format<Table> = '%Y';
  return [format ?? usual, name ?? pattern];
}
