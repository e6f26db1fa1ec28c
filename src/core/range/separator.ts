import { cached } from '../base/cache.js';
import { inZone } from '../intl/in-zone.js';
import { evenSpaces } from '../locale/intl-objects.js';
import type { End } from './end.js';

const DASH = ' – ';

const separators = new Map<string, string>();

/** No language has a pattern for a range of seconds, so Intl joins those with its plain separator. */
function askIntl(tag: string): string {
  const seconds = inZone(tag, { second: 'numeric', numberingSystem: 'latn' }, 'UTC');
  const [start, end] = [new Date(11_000), new Date(22_000)];
  const [first, last] = [seconds.format(start), seconds.format(end)];
  const range = seconds.formatRange?.(start, end) ?? '';
  const isJoined = range.startsWith(first) && range.endsWith(last);
  return (isJoined && evenSpaces(range.slice(first.length, -last.length))) || DASH;
}

/** Between Intl formats, the language's own: "～" in Japanese. */
export function separatorFor(ends: End[]): string {
  const formats = ends.map(({ compiled }) => compiled.intl);
  return formats.every(Boolean) ? cached(separators, formats[0]!.tag, askIntl) : DASH;
}
