import type { ReactElement, ReactNode } from 'react';
import { DateProvider } from 'react-dateline';

interface OwnPatternsProps {
  /** A strftime pattern that the user chose, such as "%d.%m.%Y". */
  datePattern: string;
  timePattern: string;
  children: ReactNode;
}

export function OwnPatterns({
  datePattern,
  timePattern,
  children,
}: OwnPatternsProps): ReactElement {
  const formats = {
    date: { default: datePattern },
    time: { default: timePattern },
    dateTime: { default: `${datePattern} ${timePattern}` },
  };
  return <DateProvider formats={formats}>{children}</DateProvider>;
}
