import type { ReactElement, ReactNode } from 'react';
import { DateProvider } from 'react-dateline';

/** As a profile form stores them. An empty field leaves the choice to the provider above. */
export interface Profile {
  language: string;
  region: string;
  hours: string;
  zone: string;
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
      timeZone={profile.zone}
    >
      {children}
    </DateProvider>
  );
}
