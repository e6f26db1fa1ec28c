// One count with its unit, in the language's words or in an app's own `labels`.

import { cached } from '../base/cache.js';
import { isRecord, isText } from '../base/guards.js';
import { getIntl } from '../locale/intl-objects.js';
import { normalizeSpaces } from '../locale/runtime-faults.js';
import { printUnit } from '../locale/units.js';
import { checkText, type OptionCheck } from '../settings/options.js';
import { cacheOf, type ResolvedLocale } from '../settings/resolve-locale.js';
import type { PluralForms, SpanUnit } from '../types/duration-options.js';
import { UNITS } from '../value/duration/units.js';
import type { DurationScheme } from './scheme.js';

const MAX_CACHED_LABEL = 200;

const PLURAL_CATEGORY = /^(zero|one|two|few|many|other)$/;

function isLabel(label: unknown): boolean {
  if (isText(label)) return label.includes('{n}');
  // A form such as `one: 'an hour'` may leave the number out, but `other` must have it.
  const isForm = ([category, form]: [string, unknown]): boolean =>
    PLURAL_CATEGORY.test(category) && isText(form);
  return (
    isRecord(label) && Object.entries(label!).every(isForm) && isLabel((label as PluralForms).other)
  );
}

export const checkLabels: OptionCheck = (labels, name) =>
  checkShapeOfLabels(labels, name) ??
  Object.values(labels as object)
    .flatMap((label) => (isRecord(label) ? Object.values(label) : (label ?? [])))
    .map((text) => checkText(text, 'a label'))
    .find(Boolean);

const checkShapeOfLabels: OptionCheck = (labels) =>
  isRecord(labels) &&
  Object.entries(labels!).every(
    ([unit, label]) => UNITS.includes(unit as SpanUnit) && (label == null || isLabel(label)),
  )
    ? undefined
    : 'cannot be labels. Give text with {n} for each unit, as in { hour: "{n}h", day: { one: "{n} day", other: "{n} days" } }.';

function chooseForm(forms: PluralForms, tag: string, count: number, digits: object): string {
  // React Native's engine may have no Intl.PluralRules.
  if (!Intl.PluralRules) return (Math.abs(count) === 1 && forms.one) || forms.other;
  return forms[getIntl('PluralRules', tag, digits).select(count)] ?? forms.other;
}

function printUncached(
  tag: string,
  count: number,
  unit: SpanUnit,
  { labels, wordWidth, useGrouping }: DurationScheme,
  minFractionDigits: number,
): string {
  const label = labels?.[unit];
  const digits = {
    minimumFractionDigits: minFractionDigits,
    maximumFractionDigits: 9,
    useGrouping,
  };
  const form = label && (isText(label) ? label : chooseForm(label, tag, count, digits));
  const text =
    form?.replaceAll('{n}', normalizeSpaces(getIntl('NumberFormat', tag, digits).format(count))) ??
    normalizeSpaces(printUnit(tag, count, unit, wordWidth, digits));
  if (count >= 0 || (form ? form.includes('{n}') : /\p{Nd}/u.test(text))) return text;
  // The sign has gone with the count, as in the label "an hour", or in Arabic's one word for "two hours".
  const minusOne = getIntl('NumberFormat', tag).format(-1);
  return minusOne.replace(/\p{Nd}/u, () => text);
}

/** Returns one count with its unit. A list has the same few again and again, so they are cached. */
export function printCount(
  locale: ResolvedLocale,
  count: number,
  unit: SpanUnit,
  scheme: DurationScheme,
  minFractionDigits: number,
): string {
  const label = scheme.labels?.[unit];
  const style = label ? 'labels' : scheme.wordWidth;
  const isUsual = !minFractionDigits && scheme.useGrouping !== false;
  const byWord = cacheOf<Map<number, string>>(
    locale,
    isUsual ? style : style + minFractionDigits + scheme.useGrouping,
  );
  const word = label && !isText(label) ? JSON.stringify(label) : (label ?? unit);
  const print = (): string => printUncached(locale.tag, count, unit, scheme, minFractionDigits);
  // The cache would keep a copy of a long label for each count.
  if (word.length > MAX_CACHED_LABEL) return print();
  return cached(
    cached(byWord, word, () => new Map(), 50),
    count,
    print,
  );
}
