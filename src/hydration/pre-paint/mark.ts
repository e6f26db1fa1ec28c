import type { FormattedText } from '../../core/format/formatted-text.js';
import type { ZoneUse } from '../../core/format/printed.js';
import { quietly, type ResolvedSettings } from '../../core/settings/resolve.js';
import { findZone, UTC } from '../../core/zone/zone.js';
import type { Mark } from './mark-types.js';
import { dayCases } from './other-days.js';

/** Tells the script what of an element's text and title depends on the viewer's zone. */
export function markFor(
  formatted: FormattedText,
  settings: ResolvedSettings,
  formatWith: (settings: ResolvedSettings) => FormattedText | undefined,
): string | undefined {
  function planFor(use: ZoneUse | undefined, part: 'text' | 'title'): Mark['text'] {
    if (use?.through === 'intl')
      return { locale: use.format!.tag, options: use.format!.options, instants: use.instants };
    if (use?.through === 'other') return use.instants.length ? 'hide' : undefined;
    const differs = dayCases(use?.days ?? [], settings.viewer().locale).some(
      ({ viewer }) =>
        use &&
        formatWith({ ...quietly(settings), viewer: () => viewer })?.[part] !== formatted[part],
    );
    return differs ? 'hide' : undefined;
  }
  const { zoneUse, titleZoneUse } = formatted;
  const [text, title] = [planFor(zoneUse, 'text'), planFor(titleZoneUse, 'title')];
  if (!text && !title) return;

  const assumed = findZone(settings.viewer().timeZone) ?? UTC;
  const instants = [zoneUse, titleZoneUse].flatMap((use) => use?.days.concat(use.instants) ?? []);
  const mark: Mark = {
    text,
    title,
    length: formatted.text.length,
    zone: assumed.name,
    offsets: instants.map((instant) => [instant, assumed.offsetAt(instant)]),
  };
  return JSON.stringify(mark);
}
