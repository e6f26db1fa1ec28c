// A formatter of mini has exactly the methods that were asked for.
import * as root from 'react-dateline';
import {
  createFormatter,
  DateProvider,
  type Formatter,
  partsMethods,
  patterns,
  rangeMethod,
  relativeMethod,
  type Settings,
  useFormatter,
} from 'react-dateline/mini';

export function Row() {
  const plain = useFormatter();
  const { date, relative, range, timeParts } = useFormatter([
    relativeMethod,
    rangeMethod,
    partsMethods,
  ]);
  // @ts-expect-error relative was not asked for
  plain.relative(0);
  // @ts-expect-error duration was not asked for
  useFormatter([relativeMethod]).duration(0);
  // @ts-expect-error an empty list asks for nothing
  useFormatter([]).relative(0);
  // @ts-expect-error a feature is no method
  useFormatter([patterns]);
  return [
    plain.time(0),
    plain.dateTime(0),
    date(0),
    relative(0),
    range(0, 1),
    timeParts(0)[0]?.value,
  ];
}

const settings: Settings = { locale: 'de', features: [patterns] };
export const some: Pick<Formatter, 'date' | 'range'> = createFormatter(settings, [rangeMethod]);
export const all: Formatter = root.createFormatter(settings);
// @ts-expect-error range was not asked for
createFormatter(settings).range(0, 1);

export const providers = [
  <DateProvider key="mini" features={[patterns]} />,
  <root.DateProvider key="root" {...settings} />,
  // @ts-expect-error a method is no feature
  <DateProvider key="method" features={[relativeMethod]} />,
  // @ts-expect-error a feature is imported, not named
  <DateProvider key="name" features={['patterns']} />,
];
