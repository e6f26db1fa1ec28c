import { Fragment, type ReactElement } from 'react';
import { FormattedDate } from 'react-dateline';

interface RenewalProps {
  /** A whole sentence from a translator, such as "Ihr Tarif wird am {date} verlängert." */
  message: string;
  on?: string | null;
}

export function Renewal({ message, on }: RenewalProps): ReactElement | null {
  // Without its date, the sentence would have a hole in it.
  if (!on) return null;
  return (
    <p dir="auto">
      {message.split('{date}').map((words, index) => (
        <Fragment key={index}>
          {index > 0 && <FormattedDate value={on} format="long" />}
          {words}
        </Fragment>
      ))}
    </p>
  );
}
