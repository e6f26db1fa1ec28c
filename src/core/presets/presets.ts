import { cached } from '../base/cache.js';
import { addError, type DatelineError, errorAbout, type ErrorList } from '../base/errors.js';
import { isRecord, isText } from '../base/guards.js';
import { lookUp } from '../format/look-up.js';
import { createCall, type FormatCall } from '../settings/call.js';
import { mergeOptions, type OptionCheck, type OptionTable } from '../settings/options.js';
import { cacheOf, type ResolvedLocale } from '../settings/resolve-locale.js';
import type { PresetTableName } from '../types/formats.js';
import type { FormatOptions } from '../types/options.js';

/** What is needed to look up and check the presets of one kind of text. */
export interface PresetTable {
  name: PresetTableName;

  checks: OptionTable;
  builtIn: Readonly<Record<string, object>>;
}

/** A preset's usable options, and what was wrong with the rest. */
interface CheckedPreset extends ErrorList {
  options: object;
}

function checkPreset(locale: ResolvedLocale, table: PresetTable, name: string): CheckedPreset {
  const given = lookUp<object | string>(
    [...locale.formats.map((formats) => formats[table.name]), table.builtIn],
    name,
    isText,
    (missing, names) =>
      errorAbout(
        'unknown-format',
        missing,
        `is not a ${table.name} preset. Add it to formats.${table.name}, or use one of: ${names}.`,
      ),
  );
  if (!isRecord(given)) {
    throw errorAbout(
      'invalid-format',
      given,
      `cannot be the preset "${name}". Give an object of options.`,
    );
  }
  const checked: ErrorList = { errors: [] };
  const known = Object.keys(table.checks).filter((key) => key !== 'preset');
  const entries = Object.entries(given).filter(([key]) => {
    if (known.includes(key)) return true;
    addError(
      checked,
      errorAbout(
        'invalid-format',
        key,
        `in the preset "${name}" is not an option. Use ${known.join(', ')}.`,
      ),
    );
  });
  return { ...checked, options: mergeOptions(checked, table.checks, Object.fromEntries(entries)) };
}

function optionsOf(call: FormatCall, table: PresetTable, name: string): object {
  const { locale } = call;
  try {
    const byName = cacheOf<CheckedPreset>(locale, table);
    const { options, errors } = cached(byName, name, () => checkPreset(locale, table, name));
    for (const error of errors) addError(call, error);
    return options;
  } catch (error) {
    addError(call, error as DatelineError);
    return name === 'default' ? {} : optionsOf(call, table, 'default');
  }
}

/** The call with its options checked, and laid over those of its preset. */
export function withPreset<Options extends FormatOptions & { preset?: string | undefined }>(
  call: FormatCall<Options>,
  table: PresetTable,
): FormatCall<Options> {
  const { preset } = call.options;
  const base = optionsOf(call, table, isText(preset) ? preset : 'default') as Options;
  return createCall(
    call.settings,
    mergeOptions<Options>(call, table.checks, call.options, base),
    call,
  );
}

export const checkPresetName: OptionCheck = (name) =>
  typeof name === 'string'
    ? undefined
    : 'is not the name of a preset. Put the options in formats, or give them as props.';
