import { listTimeZones } from 'react-dateline/core';
import { race, report } from './measure.js';

/** The least that a picker needs from Intl: each zone's offset and its name. */
function listWithIntl(locale) {
  return Intl.supportedValuesOf('timeZone').map((timeZone) => {
    const print = (timeZoneName) =>
      new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }).format();
    return print('longOffset') + print('long');
  });
}

for (const locale of ['en-US', 'de']) {
  const times = race(
    {
      ours: () => JSON.stringify(listTimeZones({ locale })),
      intl: () => listWithIntl(locale).join(),
    },
    { rounds: 9, warmUp: 2 },
  );
  report(`Listing every zone in ${locale}`, times.ours, 'offsets and names from Intl', times.intl);
}
