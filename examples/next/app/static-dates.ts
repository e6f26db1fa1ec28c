import { createStaticComponents } from 'react-dateline/static';
import { dateSettings } from './date-settings';

export const { FormattedDate, FormattedDateTime, Ordinal, formatter } =
  createStaticComponents(dateSettings);
