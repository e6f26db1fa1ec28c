import type { ReactElement } from 'react';
import { useDateSettings, useFormatter, useNow } from 'react-dateline';
import { DayPicker } from 'react-day-picker';
import 'react-day-picker/style.css';
import './date-picker.css';

interface DatePickerProps {
  /** A calendar date, such as "2026-11-20". As a Date, it would be another day in some zones. */
  value: string | null;
  onChange: (value: string | null) => void;
}

// DayPicker takes only Dates. It runs in UTC, so each of them converts to a calendar date and back.
const toDate = (day: string): Date => new Date(`${day}T00:00Z`);
const toDay = (date: Date): string => date.toISOString().slice(0, 10);

function directionOf(locale: string): 'ltr' | 'rtl' {
  const { script = '' } = new Intl.Locale(locale).maximize();
  return ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'].includes(script) ? 'rtl' : 'ltr';
}

export function DatePicker({ value, onChange }: DatePickerProps): ReactElement | null {
  const { locale, weekStartsOn } = useDateSettings();
  const { date } = useFormatter();
  const today = date(useNow('day'), '%F');
  // A cached page does not know today's date until it has hydrated.
  if (!today) return null;

  // The grid is Gregorian, even in a language that has another calendar.
  const print = (format: Intl.DateTimeFormatOptions) => (day: Date) =>
    date(toDay(day), { ...format, calendar: 'gregory' });
  const printMonth = print({ month: 'long', year: 'numeric' });
  return (
    <DayPicker
      mode="single"
      timeZone="UTC"
      selected={value ? toDate(value) : undefined}
      onSelect={(day) => onChange(day ? toDay(day) : null)}
      today={toDate(today)}
      defaultMonth={toDate(value || today)}
      lang={locale}
      dir={directionOf(locale)}
      weekStartsOn={weekStartsOn}
      formatters={{
        formatCaption: printMonth,
        formatWeekdayName: print({ weekday: 'short' }),
        formatDay: (day) => day.getUTCDate().toLocaleString(locale),
      }}
      labels={{
        labelGrid: printMonth,
        labelWeekday: print({ weekday: 'long' }),
        labelDayButton: print({ dateStyle: 'full' }),
      }}
      footer={date(value, 'full') || 'Pick a day'}
    />
  );
}
