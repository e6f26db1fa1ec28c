import { errorAbout } from '../base/errors.js';
import { parseOffset } from '../zone/offset-text.js';
import { unreadable } from './value.js';

// One name may stand on either side of an offset. Go and Rails repeat the offset as the name.
const OFFSET = /^(?:[a-z]{1,5} ?)?([+-][\d:]+)(?: [a-z]{1,5}| ([+-][\d:]+))?$/;

// RFC 2822's North American zones, abbreviated or as Intl spells them out.
const AMERICAN = /^([ecmp])([sd])t$|^(eastern|central|mountain|pacific) (standard|daylight) time$/;

/** Reads the tidied text that follows a time, and gives "UTC" or an offset. */
export function readZone(input: unknown, text: string): string {
  if (/^(z|utc?|gmt|(coordinated universal|greenwich mean) time)$/.test(text)) return 'UTC';

  const [, offset, repeat = offset] = OFFSET.exec(text) ?? [];
  if (offset && parseOffset(offset) === parseOffset(repeat!)) return offset;

  const [, region, season] = AMERICAN.exec(text)?.filter(Boolean) ?? [];
  if (region) return `-${'ecmp'.indexOf(region[0]!) + (season![0] === 's' ? 5 : 4)}`;

  if (!/^[a-z]{1,5}$| time$/.test(text)) throw unreadable(input);
  throw errorAbout(
    'ambiguous-value',
    input,
    'has a zone name that does not fix an offset. Add one, such as +05:30.',
  );
}
