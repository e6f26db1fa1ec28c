// Apps spread their props, so an unknown key is normally ignored. The few keys here are
// clearly meant for the kit, such as `timezone` for `timeZone`. Ignoring them would show other
// text than was asked for.

import {
  addError,
  type DatelineError,
  errorAbout,
  type ErrorList,
  invalidFormat,
} from '../base/errors.js';
import { isText } from '../base/guards.js';
import { zoneError } from '../zone/zone.js';

/**
 * The values of Intl's options. An app's own `month` prop would be 11 or
 * "November", and is left alone.
 */
const INTL_STYLE = /^(numeric|2-digit|narrow|medium|full|h\d\d|(short|long)(Offset|Generic)?)$/;
const SUSPECT_NAMES = new Set(
  'timezone inputTimezone timeZone inputTimeZone dateStyle timeStyle weekday era year month day hour hourCycle minute second timeZoneName'.split(
    ' ',
  ),
);

/**
 * Reports the common mistakes in some options, props or settings. The mistaken keys have no effect.
 */
export function checkCommonMistakes(list: ErrorList, options: object): void {
  // Every call comes through here, so no value is read unless its name is suspect.
  for (const name in options) {
    const mistake =
      SUSPECT_NAMES.has(name) && findMistake(options as Record<string, unknown>, name);
    if (mistake) addError(list, mistake);
  }
}

function findMistake(options: Record<string, unknown>, name: string): DatelineError | undefined {
  // With `as={MyComponent}`, these may be props of that component.
  if (options.as && !isText(options.as)) return;
  const value = options[name];
  if (name.endsWith('zone')) {
    const meant = name.replace('z', 'Z');
    if (value && !options[meant])
      return errorAbout('invalid-time-zone', name, `is not an option. Write ${meant}.`);
  } else if (name.endsWith('Zone')) {
    // Other numbers are refused when the zone is looked up, but 0 would be
    // taken for no zone at all.
    if (value === 0) return zoneError(value);
  } else if (isText(value) && INTL_STYLE.test(value)) {
    const fix = `is an option of Intl. Give it in the format: { ${name}: "${value}" }.`;
    return invalidFormat(name, fix);
  }
}

/** Returns whether an `as` is a component or a web component, which may have props of its own. */
export function isAppElement(as: unknown): boolean {
  return isText(as) ? as.includes('-') : !!as;
}

/** Reports the options of relative time on a plain date, where they would do nothing. */
export function checkTimestampOptions(call: ErrorList & { options: object }): void {
  const { steps, preset, threshold, wording, as } = call.options as Record<string, unknown>;
  if ((steps ?? preset ?? threshold ?? wording) == null || isAppElement(as)) return;
  for (const [name, value] of Object.entries({ steps, preset, threshold, wording })) {
    const users = name === 'threshold' ? '<RelativeTime>' : '<RelativeTime> or <CalendarTime>';
    if (value != null)
      addError(
        call,
        invalidFormat(name, `does nothing on a plain date. Use ${users}, or remove it.`),
      );
  }
}
