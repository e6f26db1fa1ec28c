import type { ReactElement } from 'react';
import { useCountdown, useFormatter } from 'react-dateline';

const UNITS = ['day', 'hour', 'minute', 'second'] as const;

export function Offer({ endsAt }: { endsAt: number }): ReactElement {
  const { duration } = useFormatter();
  const left = useCountdown(endsAt);
  if (left.ended) return <p>This offer has ended.</p>;
  return (
    <div className="boxes" role="timer" aria-label={`Ends in ${left.text}`}>
      {UNITS.map((unit) => {
        const count = left[`${unit}s`];
        const words = duration({ [`${unit}s`]: count }, { units: [unit] });
        return (
          <span key={unit} aria-hidden>
            <b>{String(count).padStart(2, '0')}</b> {words.replace(/\p{Nd}(.*\p{Nd})?/u, '').trim()}
          </span>
        );
      })}
    </div>
  );
}
