import { getTranslations, setRequestLocale } from 'next-intl/server';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { RelativeTime } from 'react-dateline';
import { dates } from './dates';
import { Seats } from './seats';

export default async function PlanPage({ params }: PageProps<'/[locale]'>): Promise<ReactElement> {
  const { locale } = await params;
  setRequestLocale(locale);
  const t = await getTranslations();
  const renewal = t.rich('renews', {
    date: () => <dates.FormattedDate value="2027-03-01T20:00Z" format="long" />,
  });
  return (
    <main lang={locale}>
      <p id="renews">{renewal}</p>
      <Seats count={1200} since="2023-03-12" /> (<RelativeTime value="2023-03-12" id="age" />)
      <p>
        <Link href="/en">English</Link> <Link href="/de">Deutsch</Link>
      </p>
    </main>
  );
}
