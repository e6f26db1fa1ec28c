import { createFormatter } from 'react-dateline/core';

export const NEW_YORK = 'America/New_York';

/** Sunday, 2:22:18 PM in New York, on the day its clocks went back. */
export const INSTANT = '2013-11-03T19:22:18Z';

export function rethrow(error) {
  throw error;
}

/** A formatter in New York that fails the test on any error. */
export function strict(settings?) {
  return createFormatter({ timeZone: NEW_YORK, onError: rethrow, ...settings });
}

/** What a call on a formatter in New York shows, and what it reports. */
export function outcome(call, settings?) {
  const errors = [];
  const text = call(strict({ ...settings, onError: (error) => errors.push(error) }));
  return { text, codes: errors.map(({ code }) => code), message: errors[0]?.message, errors };
}
