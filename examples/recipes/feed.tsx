import type { ReactElement } from 'react';
import { DateProvider, type DateValue, type Formats, RelativeTime } from 'react-dateline';
import './rows.css';

/** In an app, add these to the formats of the provider at the top, and to any that you have registered. */
export const formats = {
  relative: {
    // Every <RelativeTime> that names no preset: never in the future, and a date after a week.
    default: { tense: 'past', threshold: { days: 7 } },
    feed: {
      steps: [
        { within: { seconds: 5 }, text: 'now' },
        { within: { days: 7 }, width: 'narrow', suffix: false, precision: 'second' },
        { within: 'year', date: { month: 'short', day: 'numeric' } },
        { date: 'medium' },
      ],
    },
  },
} satisfies Formats;

export interface Post {
  id: number;
  title: string;
  postedAt?: DateValue;
}

export function Feed({ posts, preset }: { posts: Post[]; preset?: 'feed' }): ReactElement {
  return (
    <DateProvider formats={formats}>
      <ul className="rows">
        {posts.map(({ id, title, postedAt }) => (
          <li key={id}>
            {title}{' '}
            <RelativeTime value={postedAt} preset={preset} fallback="Draft" fallbackAs="span" />
          </li>
        ))}
      </ul>
    </DateProvider>
  );
}
