// Writes the manual's tables of props from the types and their JSDoc, which Storybook shows too.
import { dirname, relative } from 'node:path/posix';
import ts from 'typescript';
import { PROPS, SHARED_PROPS } from '../../stories/support/props';
import { createProgram, source } from '../support/typescript.js';

const entries = [`${source}/index.ts`, `${source}/storybook/index.ts`];
const program = createProgram(entries);
const checker = program.getTypeChecker();

/** The types that a reader would not know by name, as the manual writes them and the page that explains them. */
const TYPES = [
  [/^DateValue$/, 'DateValue', 'concepts/values.md'],
  [/^DurationValue$/, 'DurationValue', 'components/formatted-duration.md#values'],
  [/^Format(<.*>)?( \| null)?$/, 'Format$2', 'concepts/formats.md#kinds-of-format'],
  [/^FormatsOrUnset$/, 'Formats', 'concepts/formats.md'],
  [/^readonly Feature\[\]$/, 'Feature[]', 'bundle-size.md#features'],
  [/^FormatName<.*/, 'string', 'concepts/presets.md'],
  [/^readonly \w*Step.*\[\]$/, 'Step[]', 'concepts/presets.md#steps'],
  [/^Wording$/, 'Wording', 'components/relative-time.md#your-own-words'],
  [/^SsrSettings$/, 'SsrSettings', 'concepts/hydration.md#what-the-server-assumes'],
  [/^LocaleList \| DateFnsLocale$/, 'string | string[] | Locale'],
  [/^LocaleList/, 'string | string[]'],
  [/^keyof JSX.IntrinsicElements/, 'ElementType'],
  [/^readonly (Span)?Unit\[\]$/, 'string[]'],
  [/^\{ readonly \[Unit.*/, 'object'],
  [/^Duration$/, '{ days, hours, … }'],
  [
    /^Readonly<Record<string, LocaleSettings>>$/,
    'object',
    'concepts/languages.md#formats-and-names-for-one-language',
  ],
  [/DurationFormatFunction/, 'function'],
  [/^readonly /, ''],
  [/^\((\(.*\) => \w+)\)$/, '$1'],
];

const MEANINGFUL_NULL = /^(titleFormat|as|fallbackAs|value)$/;

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;

function printType(member, page) {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(member));
  const written = member.declarations[0].type
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/ \| undefined$/, '')
    // For these, `null` is the same as leaving them out.
    .replace(MEANINGFUL_NULL.test(member.name) ? '' : / \| null$/, '');
  const [pattern, replacement, target] = TYPES.find(([each]) => each.test(written)) ?? [];
  if (!pattern && type.isUnion() && type.types.every((each) => each.isLiteral())) {
    // The order of the source is the one that the description follows.
    const values = type.types.map(({ value }) => JSON.stringify(value));
    const position = (value) => written.indexOf(value.replaceAll('"', "'"));
    return values
      .toSorted((a, b) => position(a) - position(b))
      .map(code)
      .join(', ');
  }
  const text = code(pattern ? written.replace(pattern, replacement) : written);
  return target ? `[${text}](${relative(dirname(page), `docs/${target}`)})` : text;
}

const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s+/g, ' ');

function printDefault(member) {
  if (!(member.flags & ts.SymbolFlags.Optional)) return '**required**';
  const text = oneLine(member.getJsDocTags(checker).find(({ name }) => name === 'default')?.text);
  return /^("\S*"|\d+|true|false|\{\})$/.test(text) ? code(text) : text || 'none';
}

/** Returns the members that the kit itself declares, and not those of React's DOM props. */
export function membersOf(typeName) {
  const symbol = entries
    .flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
    )
    .find(({ name }) => name === typeName);
  return checker
    .getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol))
    .getProperties()
    .filter(({ declarations }) => declarations[0].getSourceFile().fileName.startsWith(source));
}

function printTable(members, page) {
  const hasDefaults = members.some((member) =>
    member.getJsDocTags().some(({ name }) => name === 'default'),
  );
  const row = (name, type, initial, meaning) =>
    `| ${[name, type, ...(hasDefaults ? [initial] : []), meaning].join(' | ')} |\n`;
  const rows = members.map((member) =>
    row(
      code(member.name),
      printType(member, page),
      printDefault(member),
      oneLine(member.getDocumentationComment(checker)),
    ),
  );
  return [row('Name', 'Type', 'Default', 'Meaning'), row('-', '-', '-', '-'), ...rows].join('');
}

const SHARED = Object.values(SHARED_PROPS).flat();

/** The props that elapsed time and countdowns share with a duration are listed only on its page. */
function differsFromDuration({ declarations: [declaration] }) {
  return !membersOf('FormattedDurationProps').some((each) => each.declarations[0] === declaration);
}

function printProps(component, page) {
  const pick = (typeName, names) =>
    names.map((name) => membersOf(typeName).find((each) => each.name === name));
  if (component === 'shared') return printTable(pick('FormattedDateProps', SHARED), page);
  const { own, ignored } = PROPS[component];
  const members = pick(`${component}Props`, own);
  const isSpan = ['ElapsedTime', 'Countdown'].includes(component);
  const table = printTable(isSpan ? members.filter(differsFromDuration) : members, page);
  if (component === 'DateProvider') return table;
  const layout = isSpan
    ? ' the other [props of `FormattedDuration`](formatted-duration.md#props),'
    : '';
  const shared = SHARED.filter((name) => !ignored.includes(name)).map(code);
  return `${table}\nIt also takes DOM props,${layout} and these [shared props](shared-props.md): ${shared.join(', ')}.\n`;
}

const GENERATED =
  /^(<!-- (props|members): (\w+) -->)\n(\n(\|.*\n)+)?(\nIt also takes DOM props.*\n)?/gm;

/** Returns a page's text with each of its generated tables written afresh. */
export function withTables(page, text) {
  return text.replace(GENERATED, (_, comment, kind, name) => {
    const table = kind === 'props' ? printProps(name, page) : printTable(membersOf(name), page);
    return `${comment}\n\n${table}`;
  });
}
