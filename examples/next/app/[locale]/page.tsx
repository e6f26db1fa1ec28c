import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { FormattedDate, RelativeTime } from 'react-dateline/mini';
import { Seats } from './seats';

export default function PlanPage(): ReactElement {
  const t = useTranslations();
  const renewal = t.rich('renews', {
    date: () => <FormattedDate value="2027-03-01T20:00Z" format="long" />,
  });
  return (
    <main>
      <p id="renews">{renewal}</p>
      <Seats count={1200} since="2023-03-12" /> (<RelativeTime value="2023-03-12" id="age" />)
      <p>
        <Link href="/en">English</Link> <Link href="/de">Deutsch</Link>
      </p>
    </main>
  );
}
