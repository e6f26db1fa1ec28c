import { type ReactElement, type ReactNode, useState } from 'react';
import { useDateSettings, weekdayNames } from 'react-dateline';
import { type Profile, UserDates } from './user-settings';
import { ZoneOptions } from './zone-options';
import './form.css';

const optionsFor = (values: string[]): ReactElement[] =>
  values.map((value) => <option key={value}>{value}</option>);

/** A profile form, above a screen that follows it. */
export function SettingsPanel({ children }: { children: ReactNode }): ReactElement {
  const [profile, setProfile] = useState<Profile>({
    language: '',
    region: 'de-DE',
    hours: '',
    firstDay: '',
    zone: '',
  });
  const appSettings = useDateSettings();
  const locale = profile.language || appSettings.locale;

  const field = (label: string, name: keyof Profile, options: ReactNode): ReactElement => (
    <label>
      {label}
      <select
        value={profile[name] ?? ''}
        onChange={({ target }) => setProfile({ ...profile, [name]: target.value })}
      >
        <option value="">Default</option>
        {options}
      </select>
    </label>
  );
  const weekdays = weekdayNames({ locale, weekStartsOn: 0 }).map((name, day) => (
    <option key={day} value={day}>
      {name}
    </option>
  ));
  return (
    <>
      <div className="panel">
        {field('language', 'language', optionsFor(['en-US', 'de', 'fr', 'ja', 'ar-EG']))}
        {field('region', 'region', optionsFor(['en-US', 'en-GB', 'de-DE', 'sv-SE', 'ja-JP']))}
        {field('hours', 'hours', optionsFor(['12', '24']))}
        {field('first day', 'firstDay', weekdays)}
        {field('zone', 'zone', <ZoneOptions chosen={profile.zone} />)}
      </div>
      <UserDates profile={profile}>{children}</UserDates>
    </>
  );
}
