// The fields of a profile are often null, and go straight into the settings.
import {
  createFormatter,
  DateProvider,
  FormattedDate,
  monthNames,
  useDaysFromToday,
  windowsTimeZone,
} from 'react-dateline';
import { createStaticComponents } from 'react-dateline/static';

declare const user: {
  locale: string | null;
  formatLocale: string | null;
  timeZone: string | null;
  inputTimeZone: string | null;
  inputDateOrder: 'DMY' | null;
  epochUnit: 'seconds' | null;
  hour12: boolean | null;
  weekStartsOn: 1 | null;
};

const others = { formats: null, locales: null, features: null, clockOffset: null, onError: null };

export const page = (
  <DateProvider
    {...user}
    {...others}
    ssr={{ timeZone: user.timeZone, relativeTime: null }}
    element={null}
    timeZoneCookie={null}
  >
    <FormattedDate value="2026-11-03" {...user} />
  </DateProvider>
);

createFormatter(user).date('2026-11-03', { locale: user.locale, timeZone: user.timeZone });
createStaticComponents({ ...user, ssr: null });
monthNames(user);

declare const ownFormat: string | null;
const formats = { date: { default: ownFormat }, time: null, relative: { default: ownFormat } };
createFormatter({ formats, locales: { de: { formats } } });

export const zone: string = windowsTimeZone('Tokyo Standard Time');
export const maybe = <DateProvider timeZone={windowsTimeZone(user.timeZone)} />;

export function useIsOverdue(): boolean {
  // @ts-expect-error a value may be missing or unusable
  return useDaysFromToday('2026-11-03', user) < 0;
}
