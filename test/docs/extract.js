// Turns an example into a module that can be type-checked and run.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const FOLDER = join(import.meta.dirname, 'extracted');

const parse = (code) => ts.createSourceFile('example.tsx', code, ts.ScriptTarget.Latest, true);

/** Writes a file that Git ignores, and gives its path. */
export function write(name, content) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, name), content);
  return join(FOLDER, name);
}

export function writeModule(name, code) {
  return write(`${name.replace(/\W+/g, '-')}.tsx`, code);
}

/** Adds the imports from the kit that an example leaves out. */
export function withImports(code, exports) {
  const entries = new Map(exports.toReversed().map((each) => [each.name, each]));
  const imported = parse(code)
    .statements.filter(ts.isImportDeclaration)
    .map((statement) => statement.getText())
    .join();
  const missing = [...entries.values()].filter(({ name }) => {
    const word = new RegExp(`\\b${name}\\b`);
    return word.test(code) && !word.test(imported);
  });
  const toImport = ({ name, entry, isValue }) =>
    `import ${isValue ? '' : 'type '}{ ${name} } from '${entry}';\n`;
  return code + '\n' + missing.map(toImport).join('');
}

/** Each child of an element that a comment follows, alone in that element. */
function childResults(element) {
  const { openingElement, closingElement } = element;
  const children = element.children.filter((child) => !ts.isJsxText(child));
  return children.flatMap((child, index) => {
    const [, text] = /^\{\/\* (.*) \*\/\}$/.exec(child.getText()) ?? [];
    if (!text) return [];
    const code = [openingElement, children[index - 1], closingElement].map((n) => n.getText());
    return `check.shows(${code.join('')}, ${JSON.stringify(text)});`;
  });
}

/** The same code with each result that it shows turned into an assertion, and how many there are. */
export function withAssertions(code) {
  let count = 0;
  const statements = parse(code).statements.map((statement) => {
    if (!ts.isExpressionStatement(statement)) return statement.getText();
    const { expression, end } = statement;
    const [, kind, result] = /^\s*\/\/ (→|throws) (.+)/.exec(code.slice(end)) ?? [];
    const checks = ts.isJsxElement(expression) ? childResults(expression) : [];
    if (kind === '→') checks.push(`check.shows(${expression.getText()}, ${result});`);
    if (kind === 'throws') checks.push(`check.throws(() => ${expression.getText()}, ${result});`);
    count += checks.length;
    return checks.join('\n') || statement.getText();
  });
  for (const [, element, text] of code.matchAll(/^\/\/ (<.+>) shows (.+)\.$/gm)) {
    statements.push(`check.shows(${element}, ${text});`);
    count++;
  }
  // A result in a place that is not understood would otherwise go unchecked.
  const shown = code.match(/\/\/ (→|throws|<\w.*) |\{\/\* /g)?.length ?? 0;
  if (count !== shown) throw new Error(`${count} of ${shown} results can be checked in:\n${code}`);
  return { count, code: `import * as check from '../check.js';\n${statements.join('\n')}` };
}
