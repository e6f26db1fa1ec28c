import type { ReactElement, ReactNode } from 'react';
import { DateProvider, type DateSettings } from 'react-dateline';

type Weekday = DateSettings['weekStartsOn'];

/** A user's choices. A field that is empty or null leaves the choice to the provider above. */
export interface Profile {
  language: string | null;
  region: string | null;
  hours: string | null;
  /** From "0" for Sunday to "6". */
  firstDay: string | null;
  zone: string | null;
}

export function UserDates({
  profile,
  children,
}: {
  profile: Profile;
  children: ReactNode;
}): ReactElement {
  return (
    <DateProvider
      locale={profile.language}
      formatLocale={profile.region}
      hour12={profile.hours ? profile.hours === '12' : undefined}
      weekStartsOn={profile.firstDay ? (Number(profile.firstDay) as Weekday) : undefined}
      timeZone={profile.zone}
    >
      {children}
    </DateProvider>
  );
}
