import type { ReactElement } from 'react';
import { createFormatter } from 'react-dateline';
import { dateSettings } from './date-settings';
import { RELEASES, Releases } from './releases';

export default function StaticPage(): ReactElement {
  // This text is final on the server, and sends no JavaScript.
  const since = createFormatter(dateSettings).date(RELEASES[0], 'quarter');
  return (
    <main>
      <h1>Releases since {since}</h1>
      <Releases />
      <a href="/personal">The same list, rendered for each request</a>
    </main>
  );
}
