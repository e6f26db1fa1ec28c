import { isRecord } from '../core/base/guards.js';
import { getIntl, missingIntlError } from '../core/locale/intl-objects.js';
import { languageOf, nearestIntlTag } from '../core/locale/tag.js';
import type { RailsPhrases } from '../core/types/locales.js';

/** Text with `%{count}` in it, alone or by plural category. */
type Phrase = string | Readonly<Record<string, string>>;

function counted(before: string, unit: string): Phrase {
  return { one: `${before}1 ${unit}`, other: `${before}%{count} ${unit}s` };
}

/** Rails' own English phrases. */
const ENGLISH = {
  distanceInWords: {
    half_a_minute: 'half a minute',
    less_than_x_seconds: 'less than %{count} seconds',
    less_than_x_minutes: 'less than a minute',
    x_minutes: /* @__PURE__ */ counted('', 'minute'),
    about_x_hours: /* @__PURE__ */ counted('about ', 'hour'),
    x_days: /* @__PURE__ */ counted('', 'day'),
    about_x_months: /* @__PURE__ */ counted('about ', 'month'),
    x_months: /* @__PURE__ */ counted('', 'month'),
    about_x_years: /* @__PURE__ */ counted('about ', 'year'),
    over_x_years: /* @__PURE__ */ counted('over ', 'year'),
    almost_x_years: /* @__PURE__ */ counted('almost ', 'year'),
  } as Record<string, Phrase>,
  relative: { past: '%{time} ago', future: 'in %{time}' },
};

function chooseForm(phrase: Phrase | undefined, tag: string, count: number): string | undefined {
  if (!isRecord(phrase)) return phrase as string | undefined;
  const forms = phrase as Record<string, string>;
  if (count === 0 && forms.zero) return forms.zero;
  if (count !== 1 && !Intl.PluralRules) {
    // With only two forms, Rails' own rule needs no data.
    if (forms.few ?? forms.many ?? forms.two) throw missingIntlError('PluralRules');
    return forms.other;
  }
  const category = count === 1 ? 'one' : getIntl('PluralRules', tag).select(count);
  // Russian's "one" also covers 21, which a form with a literal "1" in it cannot show.
  const fits = category !== 'one' || count === 1 || forms.one?.includes('%{count}');
  return (fits ? forms[category] : undefined) ?? forms.other;
}

/**
 * Prints one of the locale's phrases, or else Rails' English, with "ago" or "in"
 * where the language has it.
 */
export function printPhrase(
  phrases: RailsPhrases | undefined,
  tag: string,
  key: string,
  count: number,
  direction: 'past' | 'future' | undefined,
): string {
  // A file from an older exporter has no `fallbacks` to say which phrases those are, but Rails' English
  // can be recognised.
  const hours = phrases?.distanceInWords?.about_x_hours;
  const isAllEnglish =
    !phrases?.fallbacks && typeof hours === 'object' && hours.other === 'about %{count} hours';
  const defaultTag = isAllEnglish ? 'en' : tag;
  const sourceOf = (name: string): string =>
    nearestIntlTag(phrases?.fallbacks?.[name] ?? defaultTag);
  const ownForm = chooseForm(phrases?.distanceInWords?.[key], sourceOf(key), count);
  const form = ownForm ?? chooseForm(ENGLISH.distanceInWords[key], 'en', count)!;
  const time = form.replaceAll('%{count}', `${count}`);
  if (!direction) return time;

  // The phrase and the words around it must be of one language.
  const language = ownForm === undefined ? 'en' : languageOf(sourceOf(key));
  const english = ENGLISH.relative[direction];
  const ownFrame = phrases?.relative?.[direction];
  const isUsable = ownFrame !== english && languageOf(sourceOf(direction)) === language;
  const frame = (isUsable ? ownFrame : undefined) ?? (language === 'en' ? english : '%{time}');
  return frame.replace('%{time}', () => time);
}
