import type { ReactElement } from 'react';
import { FormattedDateTime } from 'react-dateline/mini';
import { RELEASES } from '../release-dates';
import { formatter } from '../static-dates';
import { Releases } from '../releases';

export default function PrerenderedPage(): ReactElement {
  // This text is final on the server, and sends no JavaScript.
  const since = formatter.date(RELEASES[0], 'quarter');
  return (
    <main>
      <h1>Releases since {since}</h1>
      <Releases />
      <p>
        The latest came out on{' '}
        <FormattedDateTime value={RELEASES.at(-1)} format="long" id="latest" />.
      </p>
      <p>
        The same list, <a href="/personal">rendered for each request</a> or{' '}
        <a href="/archive">with static components</a>.
      </p>
    </main>
  );
}
