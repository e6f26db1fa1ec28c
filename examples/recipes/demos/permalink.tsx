import type { ReactElement } from 'react';
import { Permalink } from '../permalink';

const MINUTE = 60_000;

export function Demo({ now }: { now: number }): ReactElement {
  return (
    <p>
      Release 412 is live · <Permalink href="#release-412" at={now - 5 * MINUTE} />
    </p>
  );
}
