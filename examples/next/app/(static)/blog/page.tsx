import Link from 'next/link';
import type { ReactElement } from 'react';
import { dates } from './dates';

const POSTS = [
  { title: 'The year in review', at: '2026-12-23T20:00Z' },
  { title: 'Why birthdays move', at: '2026-10-02T09:30Z' },
];

/** It is built once, and its words stay true. */
export default function BlogPage(): ReactElement {
  return (
    <main>
      <h1>Blog</h1>
      {POSTS.map(({ title, at }) => (
        <article key={at}>
          <h2>{title}</h2>
          Published <dates.RelativeTime value={at} className="age" />
        </article>
      ))}
      <p>
        Last reviewed: <dates.CalendarTime value="2026-12-31T20:00Z" id="reviewed" />. Next meet-up:{' '}
        <dates.FormattedDateRange
          start="2027-01-15T23:00Z"
          end="2027-01-16T01:00Z"
          preset="event"
          id="event"
        />
      </p>
      <Link href="/talks">Talks</Link>
    </main>
  );
}
