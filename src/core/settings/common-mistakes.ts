// Apps spread their props, so a key that the kit does not know is passed over. These few are surely
// meant for it, and passing them over would show other text than was asked for.

import { addError, type DatelineError, errorAbout, type ErrorList } from '../base/errors.js';
import { isText } from '../base/guards.js';
import { zoneError } from '../zone/zone.js';

/** What Intl's options for fields are set to. A row's own `month` is 11 or "November". */
const INTL_STYLE = /^(numeric|2-digit|narrow|medium|full|h\d\d|(short|long)(Offset|Generic)?)$/;
const SUSPECT_NAMES = new Set(
  'timezone inputTimezone timeZone inputTimeZone dateStyle timeStyle weekday era year month day hour hourCycle minute second timeZoneName'.split(
    ' ',
  ),
);

/** Records the slips in a call's options, a component's props or settings. They have no effect. */
export function checkCommonMistakes(list: ErrorList, options: object): void {
  // Every call passes here, most with only a format. No value is read unless its name is suspect.
  for (const name in options) {
    const mistake =
      name !== 'format' &&
      SUSPECT_NAMES.has(name) &&
      findMistake(options as Record<string, unknown>, name);
    if (mistake) addError(list, mistake);
  }
}

function findMistake(options: Record<string, unknown>, name: string): DatelineError | undefined {
  // Beside a component of the app's own, they may be its props.
  if (options.as && !isText(options.as)) return;
  const value = options[name];
  if (name.endsWith('zone')) {
    const meant = name.replace('z', 'Z');
    if (value && !options[meant])
      return errorAbout('invalid-time-zone', name, `is not an option. Write ${meant}.`);
  } else if (name.endsWith('Zone')) {
    // Any other number is refused as a zone. This one would pass for no zone at all.
    if (value === 0) return zoneError(value);
  } else if (isText(value) && INTL_STYLE.test(value)) {
    const fix = `is an option of Intl. Give it in the format: { ${name}: "${value}" }.`;
    return errorAbout('invalid-format', name, fix);
  }
}
