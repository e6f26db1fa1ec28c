import {
  Countdown,
  createFormatter,
  DateProvider,
  FormattedDuration,
  monthNames,
  RelativeTime,
  useCountdown,
  useDateSettings,
  weekdayNames,
} from 'react-dateline';

const { date, range, relative, duration, elapsed } = createFormatter();

export const texts: string[] = [
  date('2013', { locale: 'de' }),
  date('2013', { format: 'long', locale: 'de' }),
  date('2013', { month: 'long', locale: 'de' }),
  range('2013', '2014', { preset: 'event' }),
  relative('2013', { now: new Date() }),
  duration(1, { format: ({ parts }) => parts[0]?.unit }),
  elapsed('2013', { now: new Date(), preset: 'clock' }),
  // @ts-expect-error a misspelt option
  elapsed('2013', { prest: 'clock' }),
  ...['2013'].map(date),
  ...['2013'].map(elapsed),
  // @ts-expect-error not a width
  ...monthNames({ width: 'tiny' }),
];

export function useWeekdays(): string[] {
  useCountdown('2030', { onEnd: () => {}, now: '2029' });
  return weekdayNames({ ...useDateSettings(), width: 'narrow' });
}

export const elements = [
  <RelativeTime value="2013" now="2014" weekStartsOn={1} steps={[{ within: 'week' }]} />,
  <Countdown end="2030" onEnd={() => {}} labels={{ day: { one: 'a day', other: '{n} days' } }} />,
  <FormattedDuration value={1} units={['month', 'nanosecond']} minFractionDigits={2} />,
  // @ts-expect-error the days run from 0 to 6
  <DateProvider weekStartsOn={7} />,
  // @ts-expect-error a label by plural category needs "other"
  <FormattedDuration value={1} labels={{ day: { one: 'a day' } }} />,
];
