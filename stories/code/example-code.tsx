// Writes a whole file that shows an element as the story does: its imports, and the toolbar's settings.

import type { ReactElement } from 'react';
import * as kit from 'react-dateline';
import * as fromDateFns from 'react-dateline/date-fns';
import * as fromRails from 'react-dateline/rails';
import { type Globals, LOCALES, NOW, settingsFrom } from '../support/settings';
import { indent, printJsx } from './print-jsx';

/** How a value is written in code, and what the file needs for that. */
interface Source {
  code: string;
  /** The name to import and its module. */
  imports?: [name: string, from: string];
  /** Code to put above the example, with its own imports. */
  declaration?: string;
}

const sources = new Map<unknown, Source>();

/** Says how a function or a component is written in code, and returns it. */
export function writtenAs<Value>(value: Value, source: Source): Value {
  sources.set(value, source);
  return value;
}

export function importedAs<Value>(value: Value, name: string, from: string): Value {
  return writtenAs(value, { code: name, imports: [name, from] });
}

const ENTRIES = { '': kit, '/date-fns': fromDateFns, '/rails': fromRails };
for (const [path, exports] of Object.entries(ENTRIES))
  for (const [name, value] of Object.entries(exports))
    importedAs(value, name, `react-dateline${path}`);
for (const { dateFns } of LOCALES)
  importedAs(dateFns, dateFns.code.replace('-', ''), `date-fns/locale/${dateFns.code}`);

/** Stands in the place of the number, which would be out of date when it is pasted. */
const CLOCK_OFFSET = writtenAs({} as number, { code: 'clockOffset' });

/** Returns the settings that give an example Storybook's present, and the code that goes above them. */
function presentFor(
  { type, props }: ReactElement,
  { clock }: Globals,
): { settings: kit.Settings; preamble: string } {
  const { now, clockOffset } = props as kit.Settings;
  const hasItsOwn = type === kit.DateProvider && (now ?? clockOffset) != null;
  if (hasItsOwn) return { settings: {}, preamble: '' };
  if (clock === 'running') {
    return {
      settings: { clockOffset: CLOCK_OFFSET },
      preamble: `// This runs the clock from Storybook's present. An app leaves clockOffset out.\nconst clockOffset = Date.parse('${NOW}') - Date.now();\n\n`,
    };
  }
  return {
    settings: { now: NOW },
    preamble: "// `now` freezes the clock at Storybook's present. An app leaves it out.\n",
  };
}

/** An element that is itself a provider takes the settings, unless two sets of formats must be merged. */
function inProvider(element: ReactElement, settings: kit.Settings): ReactElement {
  const own = Object.entries(element.props as object).filter(([, value]) => value !== undefined);
  const bothHaveFormats = settings.formats && own.some(([name]) => name === 'formats');
  if (element.type === kit.DateProvider && !bothHaveFormats)
    return <kit.DateProvider {...settings} {...Object.fromEntries(own)} />;
  return <kit.DateProvider {...settings}>{element}</kit.DateProvider>;
}

export function exampleCode(element: ReactElement, globals: Globals): string {
  const used = new Set<Source>();
  function nameOf(value: unknown): string | undefined {
    const source = sources.get(value);
    if (source) used.add(source);
    return source?.code;
  }

  // The first printing only finds out whether the element needs a locale of date-fns.
  printJsx(element, nameOf);
  const usesDateFns = [...used].some(({ imports }) => imports?.[1] === 'react-dateline/date-fns');
  const tag = (element.props as { locale?: string }).locale ?? globals.locale!;
  const { dateFns } = LOCALES.find((each) => each.tag === tag) ?? {};
  const present = presentFor(element, globals);
  const settings = {
    ...settingsFrom(globals),
    locales: usesDateFns && tag !== 'en-US' ? { [tag]: { dateFns } } : undefined,
    ...present.settings,
  };
  const jsx = printJsx(inProvider(element, settings), nameOf);

  const declarations = [...used].map(({ declaration }) => declaration ?? '').join('');
  return `${importLines(used)}${declarations}
${present.preamble}export function Example() {
  return (
${indent(indent(jsx))}
  );
}
`;
}

function importLines(used: Set<Source>): string {
  const imports = [...used].flatMap(({ imports }) => (imports ? [imports] : []));
  const modules = [...new Set(imports.map(([, from]) => from))].sort(
    (a, b) => +a.startsWith('.') - +b.startsWith('.') || a.localeCompare(b),
  );
  return modules
    .map((module) => {
      const names = imports.filter(([, from]) => from === module).map(([name]) => name);
      return `import { ${[...new Set(names)].sort().join(', ')} } from '${module}';\n`;
    })
    .join('');
}
