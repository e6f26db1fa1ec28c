import type { ReactElement, ReactNode } from 'react';
import { DateProvider } from 'react-dateline';
import { isUsablePattern } from './usable-pattern';

interface OwnPatternsProps {
  /** A strftime pattern that the user chose, such as "%d.%m.%Y". */
  datePattern?: string | null;
  timePattern?: string | null;
  children: ReactNode;
}

/** A format whose pattern is missing or unusable falls back to the app's default. */
export function OwnPatterns({
  datePattern,
  timePattern,
  children,
}: OwnPatternsProps): ReactElement {
  const date = datePattern && isUsablePattern('date', datePattern) ? datePattern : undefined;
  const time = timePattern && isUsablePattern('time', timePattern) ? timePattern : undefined;
  const formats = {
    date: { default: date },
    time: { default: time },
    dateTime: { default: date && time && `${date} ${time}` },
  };
  return <DateProvider formats={formats}>{children}</DateProvider>;
}
