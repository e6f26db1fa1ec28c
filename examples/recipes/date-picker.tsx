import { type ReactElement, useState } from 'react';
import { useDateSettings, useFormatter } from 'react-dateline';
import { DayPicker } from 'react-day-picker';
import 'react-day-picker/style.css';
import './date-picker.css';

export function DatePicker({ today }: { today: Date }): ReactElement {
  const { locale, timeZone, weekStartsOn } = useDateSettings();
  const { date } = useFormatter();
  const [selected, setSelected] = useState<Date>();
  // The grid is Gregorian, even in a language that has another calendar.
  const print = (format: Intl.DateTimeFormatOptions) => (day: Date) =>
    date(day, { ...format, calendar: 'gregory' });
  const printMonth = print({ month: 'long', year: 'numeric' });
  return (
    <DayPicker
      mode="single"
      selected={selected}
      onSelect={setSelected}
      today={today}
      lang={locale}
      timeZone={timeZone}
      weekStartsOn={weekStartsOn}
      formatters={{
        formatCaption: printMonth,
        formatWeekdayName: print({ weekday: 'short' }),
        formatDay: (day) => day.getDate().toLocaleString(locale),
      }}
      labels={{
        labelGrid: printMonth,
        labelWeekday: print({ weekday: 'long' }),
        labelDayButton: print({ dateStyle: 'full' }),
      }}
      footer={date(selected, 'full') || 'Pick a day.'}
    />
  );
}
