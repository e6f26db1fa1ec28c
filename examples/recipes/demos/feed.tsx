import type { ReactElement } from 'react';
import { Feed, type Post } from '../feed';

const SECOND = 1000;
const MINUTE = 60_000;
const DAY = 86_400_000;

export function Demo({ now }: { now: number }): ReactElement {
  const posts: Post[] = [
    { id: 5, title: 'Release notes', postedAt: now - 30 * SECOND },
    { id: 4, title: 'A faster search', postedAt: now - 5 * MINUTE },
    { id: 3, title: 'Dark mode', postedAt: now - 3 * DAY },
    { id: 2, title: 'Our roadmap', postedAt: now - 20 * DAY },
    { id: 1, title: 'Hello', postedAt: now - 400 * DAY },
  ];
  return (
    <>
      <h2>With no preset</h2>
      <Feed posts={posts} />
      <h2>With the preset “feed”</h2>
      <Feed posts={posts} preset="feed" />
    </>
  );
}
