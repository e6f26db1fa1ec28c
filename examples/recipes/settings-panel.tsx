import { type ReactElement, type ReactNode, useState } from 'react';
import { type Profile, UserDates } from './user-settings';

const CHOICES: Record<keyof Profile, string[]> = {
  language: ['en-US', 'de', 'fr', 'ja', 'ar-EG'],
  region: ['en-US', 'en-GB', 'de-DE', 'pt-BR', 'sv-SE', 'ja-JP'],
  hours: ['12', '24'],
  zone: ['UTC', 'America/Los_Angeles', 'Europe/Berlin', 'Asia/Tokyo'],
};

/** A profile form, above a screen that follows it. */
export function SettingsPanel({ children }: { children: ReactNode }): ReactElement {
  const [profile, setProfile] = useState<Profile>({
    language: '',
    region: 'de-DE',
    hours: '',
    zone: '',
  });
  return (
    <>
      <div className="panel">
        {(Object.keys(CHOICES) as (keyof Profile)[]).map((name) => (
          <label key={name}>
            {name}
            <select
              value={profile[name]}
              onChange={({ target }) => setProfile({ ...profile, [name]: target.value })}
            >
              <option value="">Default</option>
              {CHOICES[name].map((choice) => (
                <option key={choice}>{choice}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <UserDates profile={profile}>{children}</UserDates>
    </>
  );
}
