import type { FormatCall } from '../settings/call.js';
import { htmlInstant } from './html.js';
import { toInstant, zoneFor } from './place.js';
import type { Value } from './value.js';

/** The value of `<time dateTime>`, which is the same for every viewer. */
export function dateTimeAttribute(call: FormatCall, value: Value): string | undefined {
  if (value.kind === 'instant') return htmlInstant(value.milliseconds);
  const name = value.kind === 'wall-clock' && call.inputTimeZone;
  const zone = name && name !== 'auto' && zoneFor(call, name);
  return zone ? htmlInstant(toInstant(zone, value)) : value.html;
}
