import { checkBoolean, checkedElsewhere, type OptionChecks } from '../settings/options.js';
import type { SharedWordOptions } from '../types/relative-options.js';

export const SHARED_WORD_CHECKS: OptionChecks<SharedWordOptions> = {
  format: checkedElsewhere,
  wording: checkedElsewhere,
  capitalize: checkBoolean,
};
