import type { ReactElement } from 'react';
import { describeTimeZone, FormattedDateTime, useDateSettings, useFormatter } from 'react-dateline';

export function WithUtc({ at }: { at: number }): ReactElement {
  const { dateTime } = useFormatter();
  const title = `${dateTime(at, 'full')}\n${dateTime(at, '%F %R UTC', { timeZone: 'UTC' })}`;
  return <FormattedDateTime value={at} title={title} />;
}

/** Names and offsets change with the season, so the labels are for the moment `at`. */
export function OfficeZones({ zones, at }: { zones: string[]; at: number }): ReactElement {
  const { locale } = useDateSettings();
  return (
    <select aria-label="Time zone" style={{ maxWidth: '100%' }}>
      {zones.map((zone) => {
        const { id, offset, abbreviation, name } = describeTimeZone(zone, { locale, at });
        return <option key={id} value={id}>{`(UTC${offset}) ${abbreviation}, ${name}`}</option>;
      })}
    </select>
  );
}
