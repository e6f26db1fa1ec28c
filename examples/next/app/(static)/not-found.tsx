import Link from 'next/link';
import type { ReactElement } from 'react';

export default function NotFound(): ReactElement {
  return (
    <main>
      <h1>Not found</h1>
      <Link href="/talks">Talks</Link> <Link href="/blog">Blog</Link>
    </main>
  );
}
