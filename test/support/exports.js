import ts from 'typescript';
import { createProgram, source } from './typescript.js';

const ENTRIES = [
  '',
  '/build',
  '/core',
  '/date-fns',
  '/mini',
  '/moment',
  '/rails',
  '/static',
  '/storybook',
];

/** Every export of every entry point, as the compiler sees it. */
export function readExports() {
  const program = createProgram(ENTRIES.map((entry) => `${source}${entry}/index.ts`));
  const checker = program.getTypeChecker();
  return ENTRIES.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(`${source}${entry}/index.ts`));
    return checker.getExportsOfModule(module).map((alias) => {
      const symbol = checker.getAliasedSymbol(alias);
      const isOurs = (member) =>
        member.declarations?.some((node) => node.getSourceFile().fileName.includes('/src/'));
      const members =
        symbol.flags & ts.SymbolFlags.Interface
          ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
          : [];
      return {
        entry: `react-dateline${entry}`,
        name: alias.name,
        isValue: !!(symbol.flags & ts.SymbolFlags.Value),
        members: members.filter(isOurs).map(({ name }) => name),
        summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        example: ts.displayPartsToString(
          symbol.getJsDocTags(checker).find(({ name }) => name === 'example')?.text,
        ),
      };
    });
  });
}
