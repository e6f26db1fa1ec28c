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
  zones: (string | null)[];
  /** Names and offsets change with the season, so the labels are for this moment. */
  at: DateValue;
}

export function OfficeZones({ zones, at }: OfficeZonesProps): ReactElement {
  const { locale } = useDateSettings();
  function toOption(zone: string): [id: string, label: string] {
    try {
      const { id, offset, abbreviation, name } = describeTimeZone(zone, { locale, at });
      return [id, `(UTC${offset}) ${abbreviation}, ${name}`];
    } catch {
      // An old browser does not know a zone that was added after its release.
      return [zone, zone];
    }
  }
  // Two offices can share a zone, even under two names, such as Asia/Calcutta and Asia/Kolkata.
  const labels = new Map(zones.flatMap((zone) => (zone ? [toOption(zone)] : [])));
  return (
    <select aria-label="Time zone" style={{ maxWidth: '100%' }}>
      {Array.from(labels, ([id, label]) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
}
