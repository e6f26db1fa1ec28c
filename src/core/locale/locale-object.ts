import { isRecord } from '../base/own.js';

/**
 * A date-fns `Locale`, typed by the little that is needed to recognise one.
 *
 * @example
 * import { fr } from 'date-fns/locale';
 * const locale: DateFnsLocale = fr;
 */
export interface DateFnsLocale {
  code: string;
  localize: object;
  formatLong: object;
}

export function isDateFnsLocale(value: unknown): value is DateFnsLocale {
  return isRecord(value) && 'code' in (value as object);
}

/** Not instanceof: some engines have no Intl.Locale. */
export function isIntlLocale(value: unknown): value is Intl.Locale {
  return isRecord(value) && 'baseName' in (value as object);
}
