import { findZone } from './zone.js';

const ONE_YEAR = 31_536_000;

/**
 * Returns the text to assign to `document.cookie`. The value is the zone's name, percent-encoded.
 */
export function zoneCookie(name: string, timeZone: string): string {
  const pair = [name, timeZone].map(encodeURIComponent).join('=');
  return `${pair}; Path=/; Max-Age=${ONE_YEAR}; SameSite=Lax`;
}

/**
 * Reads the zone that `<DateProvider timeZoneCookie>` stored, from a request's `Cookie` header. It
 * returns `undefined` if there is no such cookie, or if its value is not a zone.
 *
 * @example
 * timeZoneFromCookie('theme=dark; tz=Asia%2FTokyo', 'tz');
 * // → "Asia/Tokyo"
 */
export function timeZoneFromCookie(
  cookieHeader: string | null | undefined,
  name: string,
): string | undefined {
  for (const pair of cookieHeader?.split(';') ?? []) {
    const [key = '', value = ''] = pair.split('=').map((half) => half.trim());
    try {
      const zone =
        decodeURIComponent(key) === name && findZone(decodeURIComponent(value.replace(/"/g, '')));
      if (zone) return zone.name;
    } catch {
      // A stray % in one cookie must not hide the others.
    }
  }
}
