import type { ReactElement } from 'react';
import {
  type DateValue,
  describeTimeZone,
  FormattedDateTime,
  useDateSettings,
  useFormatter,
} from 'react-dateline';

export function WithUtc({ at }: { at: DateValue }): ReactElement {
  const { dateTime } = useFormatter();
  const title = `${dateTime(at, 'full')}\n${dateTime(at, '%F %R UTC', { timeZone: 'UTC' })}`;
  return <FormattedDateTime value={at} title={title} />;
}

interface OfficeZonesProps {
  /** The zone of each office. `describeTimeZone` throws for a name that the runtime does not know. */
  zones: (string | null)[];
  /** Names and offsets change with the season, so the labels are for this moment. */
  at: DateValue;
}

export function OfficeZones({ zones, at }: OfficeZonesProps): ReactElement {
  const { locale } = useDateSettings();
  const described = zones.flatMap((zone) => (zone ? describeTimeZone(zone, { locale, at }) : []));
  // Two offices can share a zone, even under two names, such as Asia/Calcutta and Asia/Kolkata.
  const distinct = new Map(described.map((zone) => [zone.id, zone]));
  return (
    <select aria-label="Time zone" style={{ maxWidth: '100%' }}>
      {Array.from(distinct.values(), ({ id, offset, abbreviation, name }) => (
        <option key={id} value={id}>{`(UTC${offset}) ${abbreviation}, ${name}`}</option>
      ))}
    </select>
  );
}
