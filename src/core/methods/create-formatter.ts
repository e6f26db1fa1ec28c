import type { FeatureFunctions } from '../settings/features.js';
import { followSettings, type SettingsSource } from '../settings/follow.js';
import { expireViewerInWorker } from '../settings/viewer.js';
import type { Settings } from '../types/settings.js';
import {
  type FormatterMethod,
  formatterWith,
  type FormatterWith,
  type TextRunner,
  toMethodList,
} from './formatter.js';

/** Returns the runner of a formatter outside React. `features` replace those in the settings. */
export function runnerFor(
  settings: SettingsSource<Settings> | undefined,
  features?: FeatureFunctions,
): TextRunner {
  expireViewerInWorker();
  const current = followSettings(settings, (_, resolved) => {
    resolved.textOnly = true;
    if (features) resolved.features = features;
    return resolved;
  });
  return (format, value, options) => format(current(), value, options);
}

/**
 * Creates a formatter for code outside React components. It has `date`, `time` and `dateTime`, and the
 * methods that are asked for. It is cheap enough to create one per request. If the settings are a
 * function, that is called for each value, so the formatter can follow a store or a request.
 *
 * @example
 * import { createFormatter, rangeMethod } from 'react-dateline/mini';
 * createFormatter({ locale: 'de' }, [rangeMethod]).range('2013-11-03', '2013-11-07');
 * // → "03.–07.11.2013"
 */
export function createFormatter<Method extends FormatterMethod = never>(
  settings?: SettingsSource<Settings>,
  methods?: readonly Method[],
): FormatterWith<Method> {
  return formatterWith(runnerFor(settings), toMethodList(methods));
}
