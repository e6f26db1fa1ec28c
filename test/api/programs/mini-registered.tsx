// An app that never imports the root registers its formats through mini.
import { type Formats, FormattedDate } from 'react-dateline/mini';

export const formats = { date: { due: '%b %o' } } satisfies Formats;

declare module 'react-dateline/mini' {
  interface Register {
    formats: typeof formats;
  }
}

export const known = <FormattedDate value="2026-11-03" format="due" />;
// @ts-expect-error "deu" is not a date format
export const misspelt = <FormattedDate value="2026-11-03" format="deu" />;
