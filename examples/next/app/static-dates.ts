import { createStaticComponents } from 'react-dateline/static';
import { dateSettings } from './date-settings';

export const { FormattedDate, FormattedDateTime, Ordinal, PrePaint, formatter } =
  createStaticComponents(
    { ...dateSettings, timeZone: 'Europe/London', ssr: { relativeTime: 'absolute' } },
    { prePaint: true },
  );
