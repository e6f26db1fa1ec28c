import type { ReactElement } from 'react';
import { useCountdown } from 'react-dateline';

export function Offer({ endsAt }: { endsAt: number }): ReactElement {
  const { text, ended, ...left } = useCountdown(endsAt);
  if (ended) return <p>This offer has ended.</p>;
  return (
    <div className="boxes" role="timer" aria-label={`Ends in ${text}`}>
      {Object.entries(left).map(([unit, count]) => (
        <span key={unit} aria-hidden>
          <b>{String(count).padStart(2, '0')}</b> {unit}
        </span>
      ))}
    </div>
  );
}
