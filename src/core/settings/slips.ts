// Apps spread their props, so a key that the kit does not know is passed over. These few are surely
// meant for it, and passing them over would show other text than was asked for.

import { errorAbout } from '../base/errors.js';
import { isText } from '../base/guards.js';
import { zoneError } from '../zone/zone.js';
import { addError, type ErrorList } from './error-list.js';

/** What Intl's options for fields are set to. A row's own `month` is 11 or "November". */
const INTL_STYLE = /^(numeric|2-digit|narrow|medium|full|h\d\d|(short|long)(Offset|Generic)?)$/;
// Every call passes here, and a set is quicker to ask than a pattern.
const INTL_FIELDS = new Set(
  'dateStyle timeStyle weekday era year month day hour hourCycle minute second timeZoneName'.split(
    ' ',
  ),
);

/** Records the slips in a call's options, a component's props or settings. They have no effect. */
export function checkSlips(list: ErrorList, options: object): void {
  // Beside a component of the app's own, they may be its props.
  const { as } = options as { as?: unknown };
  if (as && !isText(as)) return;
  for (const name in options) {
    const value = (options as Record<string, unknown>)[name];
    if (name === 'timezone' || name === 'inputTimezone') {
      const meant = name.replace('z', 'Z');
      if (value && !(options as Record<string, unknown>)[meant])
        addError(list, errorAbout('invalid-time-zone', name, `is not an option. Write ${meant}.`));
    } else if (name === 'timeZone' || name === 'inputTimeZone') {
      // Any other number is refused as a zone. This one would pass for no zone at all.
      if (value === 0) addError(list, zoneError(value));
    } else if (INTL_FIELDS.has(name) && isText(value) && INTL_STYLE.test(value)) {
      const fix = `is an option of Intl. Give it in the format: { ${name}: "${value}" }.`;
      addError(list, errorAbout('invalid-format', name, fix));
    }
  }
}
