// How the tables of props show the types that a reader would not know by name.

import type { InputType } from 'storybook/internal/types';

/**
 * The compiler's text for a type, the name to show, and the page of the manual that explains it. The order
 * of a union's members differs between builds, so no pattern may rely on it.
 */
const EXPLAINED: [printed: RegExp, name: string, page: string][] = [
  [/^DateValue/, 'DateValue', 'concepts/values.html'],
  [/^DurationValue/, 'DurationValue', 'components/formatted-duration.html#values'],
  [/^Duration$/, '{ days, hours, … }', 'components/relative-time.html#the-date-after-a-week'],
  [/^FormatsOrUnset\b/, 'Formats', 'concepts/formats.html'],
  [/PinnedFormat/, 'Format', 'concepts/formats.html#kinds-of-format'],
  [/\(string & \{\}\)/, 'string', 'concepts/presets.html'],
  [
    /DurationFormatFunction/,
    'string | function',
    'components/formatted-duration.html#a-pattern-or-a-function',
  ],
  [/PluralForms/, '{ day, hour, … }', 'components/formatted-duration.html#your-own-unit-words'],
  [/Step\b.*\[\]/, 'Step[]', 'concepts/presets.html#steps'],
  [/^Wording/, 'Wording', 'components/relative-time.html#your-own-words'],
  [/LocaleList/, 'string | string[] | Locale', 'concepts/languages.html'],
  [
    /LocaleSettings/,
    'Record<string, LocaleSettings>',
    'concepts/languages.html#formats-and-names-for-one-language',
  ],
  [/Feature\[\]/, 'Feature[]', 'bundle-size.html#features'],
  [/^SsrSettings/, 'SsrSettings', 'concepts/hydration.html#what-the-server-assumes'],
  [/DatelineError/, '(error: DatelineError) => void', 'concepts/errors.html'],
];

/** The unions whose members are the options of their controls. */
const UNION = /^(EpochUnit|InputUnit|Gender|Weekday|readonly (Span)?Unit\[\])/;

function printUnion(printed: string, options: readonly unknown[]): string {
  const union = options.map((option) => JSON.stringify(option)).join(' | ');
  return printed.includes('[]') ? `(${union})[]` : union;
}

/** Returns a prop whose type is spelled out, or is a link to the manual. */
export function withReadableType(prop: InputType): InputType {
  const printed = prop.table?.type?.summary ?? '';
  const withSummary = (summary: string | undefined): InputType => ({
    ...prop,
    table: { ...prop.table, type: { summary } },
  });
  if (prop.options && UNION.test(printed)) return withSummary(printUnion(printed, prop.options));

  const [, name, page] = EXPLAINED.find(([pattern]) => pattern.test(printed)) ?? [];
  if (!page) return prop;
  // Storybook shows a type as plain text, so the link takes its place at the end of the description.
  const link = `[\`${name}\`](./manual/docs/${page})`;
  return { ...withSummary(undefined), description: `${prop.description}\n\n${link}` };
}
