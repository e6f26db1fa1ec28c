import { type DatelineError, errorAbout } from '../base/errors.js';
import { isRecord, isText } from '../base/own.js';
import type { PresetTableName } from '../format/formats.js';
import { lookUp } from '../format/look-up.js';
import { addError, type ErrorList, type FormatCall, localeFor } from '../settings/call.js';
import { mergeOptions, type OptionCheck, type OptionTable } from '../settings/options.js';
import type { ResolvedLocale } from '../settings/resolve-locale.js';
import type { FormatOptions } from '../settings/settings.js';

/** What is needed to look up and check the presets of one kind of text. */
export interface PresetTable {
  name: PresetTableName;
  checks: OptionTable;
  builtIn: Readonly<Record<string, object>>;
}

/** A preset's usable options, and what was wrong with the rest. */
export interface CheckedPreset extends ErrorList {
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
  const checked: CheckedPreset = { options: {} };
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
  checked.options = mergeOptions(checked, table.checks, Object.fromEntries(entries));
  return checked;
}

function optionsOf(call: FormatCall, table: PresetTable, name: string): object {
  const locale = localeFor(call);
  // Only names that exist are kept, so the app's own tables bound this cache.
  const byName = (locale.presets[table.name] ??= new Map<string, CheckedPreset>());
  try {
    if (!byName.has(name)) byName.set(name, checkPreset(locale, table, name));
  } catch (error) {
    addError(call, error as DatelineError);
    return name === 'default' ? {} : optionsOf(call, table, 'default');
  }
  const { options, errors } = byName.get(name)!;
  errors?.forEach((error) => addError(call, error));
  return options;
}

/** Checks a call's options, and lays them over those of its preset. */
export function applyPreset<Options extends FormatOptions & { preset?: string | undefined }>(
  call: FormatCall<Options>,
  table: PresetTable,
): void {
  const { preset } = call.options;
  const base = optionsOf(call, table, typeof preset === 'string' ? preset : 'default');
  call.options = mergeOptions(call, table.checks, call.options, base as Options);
}

export const checkPresetName: OptionCheck = (name) =>
  typeof name === 'string'
    ? undefined
    : 'is not the name of a preset. Put the options in formats, or give them as props.';
