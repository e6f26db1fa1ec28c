import type { ReactElement } from 'react';
import { type DateValue, useCountdown, useDateSettings } from 'react-dateline';
import './boxes.css';

const UNITS = ['day', 'hour', 'minute', 'second'] as const;

/** Returns the word that goes under a count: "second" under 1, and "seconds" under 2. */
function unitWord(locale: string, unit: string, count: number): string | undefined {
  const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay: 'long' });
  const hasNumber = format.formatToParts(count).some(({ type }) => type === 'integer');
  // Arabic has one word for "two days". That would repeat the number, so the word for 100 stands in.
  const parts = format.formatToParts(hasNumber ? count : 100);
  return parts.filter(({ type }) => type === 'unit').at(-1)?.value;
}

export function Offer({ endsAt }: { endsAt: DateValue }): ReactElement | null {
  const { locale } = useDateSettings();
  const left = useCountdown(endsAt);
  if (left.ended) return <p>This offer has ended.</p>;
  // There is no text if the offer has no end, or on a cached page until it has hydrated.
  if (!left.text) return null;
  return (
    <div className="boxes" role="timer" aria-label={`Ends in ${left.text}`}>
      {UNITS.map((unit) => {
        const count = left[`${unit}s`];
        const digits = count.toLocaleString(locale, { minimumIntegerDigits: 2 });
        return (
          <span key={unit} className="box" aria-hidden>
            <b>{digits}</b> {unitWord(locale, unit, count)}
          </span>
        );
      })}
    </div>
  );
}
