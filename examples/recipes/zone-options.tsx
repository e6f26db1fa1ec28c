import { type ReactElement, useSyncExternalStore } from 'react';
import { listTimeZones, type TimeZoneInfo } from 'react-dateline';

let zones: TimeZoneInfo[] | undefined;
const getZones = (): TimeZoneInfo[] => (zones ??= listTimeZones());
const subscribe = () => (): void => {};

/** The options of a zone picker. Until the page has hydrated, it has only the `chosen` zone. */
export function ZoneOptions({ chosen }: { chosen: string | null }): ReactElement {
  // A server may know other zones than the browser does, so only the browser lists them.
  const list = useSyncExternalStore(subscribe, getZones, () => undefined);
  return (
    <>
      {chosen && !list?.some(({ id }) => id === chosen) && <option>{chosen}</option>}
      {list?.map(({ id, offset, city }) => (
        <option key={id} value={id}>{`(UTC${offset}) ${city}`}</option>
      ))}
    </>
  );
}
