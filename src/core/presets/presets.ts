import { cached } from '../base/cache.js';
import { addError, type DatelineError, type ErrorList, invalidFormat } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import { lookUp } from '../format/look-up.js';
import { createCall, type FormatCall } from '../settings/call.js';
import { mergeOptions, type OptionCheck, type OptionTable } from '../settings/options.js';
import { cacheOf, type ResolvedLocale } from '../settings/resolve-locale.js';
import type { PresetTableName } from '../types/formats.js';
import type { FormatOptions } from '../types/options.js';

/**
 * Describes the presets of one feature: their table in `formats`, their checks
 * and the built-in ones.
 */
export interface PresetTable {
  name: PresetTableName;

  checks: OptionTable;
  builtIn: Readonly<Record<string, object>>;
}

/** The usable options of a preset, and the errors in its other ones. */
interface CheckedPreset extends ErrorList {
  options: object;
}

function checkPreset(locale: ResolvedLocale, table: PresetTable, name: string): CheckedPreset {
  const tables = [...locale.formats.map((formats) => formats[table.name]), table.builtIn];
  const describeUnknown = (names: string): string =>
    `is not a ${table.name} preset. Add it to formats.${table.name}, or use one of: ${names}.`;
  const given = lookUp<object | string>(tables, name, isText, describeUnknown);
  if (!isRecord(given)) {
    throw invalidFormat(given, `cannot be the preset "${name}". Give an object of options.`);
  }
  const checked: ErrorList = { errors: [] };
  const known = Object.keys(table.checks).filter((key) => key !== 'preset');
  const entries = Object.entries(given).filter(([key]) => {
    if (known.includes(key)) return true;
    const problem = `in the preset "${name}" is not an option. Use ${known.join(', ')}.`;
    addError(checked, invalidFormat(key, problem));
  });
  return { ...checked, options: mergeOptions(checked, table.checks, Object.fromEntries(entries)) };
}

/**
 * Returns the options of a preset. An unknown or unusable one falls back to the `default` preset.
 */
function optionsOf(call: FormatCall, table: PresetTable, name: string): object {
  const { locale } = call;
  try {
    const byName = cacheOf<CheckedPreset>(locale, table.name);
    const { options, errors } = cached(byName, name, () => checkPreset(locale, table, name));
    for (const error of errors) addError(call, error);
    return options;
  } catch (error) {
    addError(call, error as DatelineError);
    return name === 'default' ? {} : optionsOf(call, table, 'default');
  }
}

/** Returns a new call whose options have been checked, and merged over those of its preset. */
export function withPreset<Options extends FormatOptions & { preset?: string | undefined }>(
  call: FormatCall<Options>,
  table: PresetTable,
): FormatCall<Options> {
  const { preset } = call.options;
  const base = optionsOf(call, table, isText(preset) ? preset : 'default') as Options;
  const options = mergeOptions<Options>(call, table.checks, call.options, base);
  return createCall(call.settings, options, call);
}

export const checkPresetName: OptionCheck = (name) =>
  isText(name)
    ? undefined
    : 'is not the name of a preset. Put the options in formats, or give them as props.';
