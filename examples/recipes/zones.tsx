import type { ReactElement } from 'react';
import { FormattedDateTime, type Formatter, useFormatter } from 'react-dateline';

export function WithUtc({ at }: { at: number }): ReactElement {
  const { dateTime } = useFormatter();
  const title = `${dateTime(at, 'full')}\n${dateTime(at, '%F %R UTC', { timeZone: 'UTC' })}`;
  return <FormattedDateTime value={at} title={title} />;
}

/** Names and offsets change with the season, so a label is for some moment. */
function zoneLabel({ time, timeParts }: Formatter, timeZone: string, at: number): string {
  const name = timeParts(at, 'full', { timeZone }).find(({ type }) => type === 'timeZoneName');
  return `${time(at, '(UTC%:z) %Z', { timeZone })}, ${name?.value}`;
}

export function ZonePicker({ zones, at }: { zones: string[]; at: number }): ReactElement {
  const formatter = useFormatter();
  return (
    <select aria-label="Time zone">
      {zones.map((zone) => (
        <option key={zone} value={zone}>
          {zoneLabel(formatter, zone, at)}
        </option>
      ))}
    </select>
  );
}
