import type { ReactElement } from 'react';
import { FormattedDate } from 'react-dateline';

/** A message is a whole sentence from a translator, such as "Ihr Tarif wird am {date} verlängert." */
export function Renewal({ message, on }: { message: string; on: string }): ReactElement {
  const [before, after] = message.split('{date}');
  return (
    <p>
      {before}
      <FormattedDate value={on} format="long" />
      {after}
    </p>
  );
}
