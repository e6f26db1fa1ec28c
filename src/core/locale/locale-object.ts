import { isRecord } from '../base/guards.js';
import type { DateFnsLocale } from '../types/locales.js';

export function isDateFnsLocale(value: unknown): value is DateFnsLocale {
  return isRecord(value) && 'code' in (value as object);
}

/** Not instanceof: some engines have no Intl.Locale. */
export function isIntlLocale(value: unknown): value is Intl.Locale {
  return isRecord(value) && 'baseName' in (value as object);
}
