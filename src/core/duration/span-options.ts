import type { PresetTable } from '../presets/presets.js';
import {
  checkBoolean,
  checkedWhereUsed,
  checkText,
  type OptionChecks,
  someOf,
} from '../settings/options.js';
import type { CountdownOptions, SpanOptions } from '../types/duration-options.js';
import type { LiveOption } from '../types/options.js';
import { UNITS } from '../value/duration/units.js';
import { DURATION_CHECKS, DURATION_LAYOUT_CHECKS, DURATION_PRESETS } from './duration.js';
import { LENGTH_STEP_CHECKS } from './steps.js';

export const SPAN_CHECKS: OptionChecks<SpanOptions & LiveOption> = {
  ...DURATION_CHECKS,
  units: someOf(UNITS),
  live: checkBoolean,
  now: checkedWhereUsed,
};

export const SPAN_STEP_CHECKS = {
  ...LENGTH_STEP_CHECKS,
  ...DURATION_LAYOUT_CHECKS,
  units: SPAN_CHECKS.units,
};

export const COUNTDOWN_CHECKS: OptionChecks<CountdownOptions & LiveOption> = {
  ...SPAN_CHECKS,
  endText: checkText,
};

export const SPAN_PRESETS: PresetTable = {
  ...DURATION_PRESETS,
  cacheName: 'span',

  checks: { ...COUNTDOWN_CHECKS, wording: checkedWhereUsed },
};
