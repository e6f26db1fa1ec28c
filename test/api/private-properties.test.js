// The build renames these properties wherever it sees them, so none may belong to anyone else.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PRIVATE_PROPERTIES, SHORT_PROPERTIES } from '../../scripts/private-properties.js';
import { createProgram, source } from '../support/typescript.js';

const files = readdirSync(source, { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => `${source}/${file}`);
const program = createProgram(files);
const checker = program.getTypeChecker();

const isOurs = (node) => node.getSourceFile().fileName.startsWith(source);
const privateAmong = (names) => PRIVATE_PROPERTIES.filter((name) => names.includes(name));

const nodes = [];
function collect(node) {
  nodes.push(node);
  ts.forEachChild(node, collect);
}
for (const file of files) collect(program.getSourceFile(file));

/** Whether a node names a property in a way that the build renames. */
function namesProperty(node) {
  const { parent } = node;
  if (ts.isStringLiteral(node)) return parent.operatorToken?.kind === ts.SyntaxKind.InKeyword;
  if (ts.isBindingElement(parent)) {
    const key = parent.dotDotDotToken ? undefined : (parent.propertyName ?? parent.name);
    return ts.isObjectBindingPattern(parent.parent) && node === key;
  }
  const owners = [ts.isPropertyAccessExpression, ts.isObjectLiteralElement, ts.isClassElement];
  return parent.name === node && owners.some((isOwner) => isOwner(parent));
}

/** Returns the names of our properties that can be reached from some types. */
function propertiesOf(types) {
  const names = [];
  const found = new Set(types);
  for (const type of found) {
    if (!type) continue;
    const inner = [...(type.aliasTypeArguments ?? []), ...(type.types ?? []), type.getConstraint()];
    if (type.flags & ts.TypeFlags.Object) {
      if (type.objectFlags & ts.ObjectFlags.Reference)
        inner.push(...checker.getTypeArguments(type));
      for (const property of type.getProperties()) {
        // The members of a `FormatterMethod` are documented as private.
        if (property.name === 'addTo' || property.declarations?.some(isOurs) === false) continue;
        names.push(property.name);
        inner.push(checker.getTypeOfSymbol(property));
      }
      for (const call of [...type.getCallSignatures(), ...type.getConstructSignatures()])
        inner.push(call.getReturnType(), ...call.parameters.map(checker.getTypeOfSymbol));
      inner.push(...checker.getIndexInfosOfType(type).map((index) => index.type));
    }
    for (const each of inner) found.add(each);
  }
  return names;
}

function exportsOf(file) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
}

function typesOf(symbols) {
  return symbols.flatMap((symbol) => [
    checker.getTypeOfSymbol(symbol),
    checker.getDeclaredTypeOfSymbol(symbol),
  ]);
}

test('no private property is an export, or part of a public type', () => {
  const exported = files.filter((file) => file.endsWith('/index.ts')).flatMap(exportsOf);
  const names = [...exported.map(({ name }) => name), ...propertiesOf(typesOf(exported))];
  expect(names).toEqual(expect.arrayContaining(['epochMilliseconds', 'within', 'timeZoneCookie']));
  expect(privateAmong(names)).toEqual([]);
});

test('no private property is part of a pre-paint mark', () => {
  const names = propertiesOf(typesOf(exportsOf(`${source}/pre-paint/marks.ts`)));
  expect(names).toEqual(expect.arrayContaining(['usual', 'isCapital', 'limit']));
  expect(privateAmong(names)).toEqual([]);
});

test('no private property is part of a type that describes the objects of another library', () => {
  const foreign = nodes.filter(
    (node) => ts.isInterfaceDeclaration(node) && /^(Library|Fiber|Hook$)/.test(node.name.text),
  );
  const names = propertiesOf(foreign.map(checker.getTypeAtLocation));
  expect(names).toEqual(expect.arrayContaining(['memoizedState', 'utcOffset', 'toPostgres']));
  expect(privateAmong(names)).toEqual([]);
});

test('each private property is in use, and only on objects whose types are ours', () => {
  const uses = nodes.filter(
    (node) => PRIVATE_PROPERTIES.includes(node.text) && namesProperty(node),
  );
  expect(privateAmong(uses.map(({ text }) => text))).toEqual(PRIVATE_PROPERTIES);

  const isForeign = ({ parent, text }) => {
    const owner = ts.isPropertyAccessExpression(parent)
      ? checker.getTypeAtLocation(parent.expression)
      : ts.isBindingElement(parent)
        ? checker.getTypeAtLocation(parent.parent)
        : ts.isObjectLiteralExpression(parent.parent) && checker.getContextualType(parent.parent);
    const property = owner && owner.getNonNullableType().getProperty(text);
    if (property?.declarations) return !property.declarations.every(isOurs);
    // An object may be written with more than its type has, but nothing else can be read from it.
    return ts.isPropertyAccessExpression(parent) || ts.isBindingElement(parent);
  };
  expect(uses.filter(isForeign).map(({ parent }) => parent.getText())).toEqual([]);
});

test('no private property is named where the build would miss it: in a string, a group or JSX', () => {
  const names = nodes.flatMap((node) => {
    if (ts.isJsxAttribute(node)) return node.name.getText();
    if (!ts.isStringLiteralLike(node) && !ts.isRegularExpressionLiteral(node)) return [];
    if (ts.isLiteralTypeNode(node.parent) || namesProperty(node)) return [];
    return [node.text, ...[...node.text.matchAll(/\(\?<(\w+)>/g)].map(([, group]) => group)];
  });
  expect(['scope', 'wall-clock', 'shortYear'].filter((name) => !names.includes(name))).toEqual([]);
  // These strings are values, such as the `timeZone` "input", and never the names of properties.
  const values = ['comparison', 'input', 'joined', 'served', 'step', 'times', 'words', 'wrap'];
  expect(privateAmong(names)).toEqual(values);
});

test('the build knows each property that is short already, and so gives its name to no other', () => {
  const declared = nodes.filter(ts.isPropertySignature).map(({ name }) => name.getText());
  const short = declared.filter((name) => /^[a-z]{1,2}$/i.test(name));
  expect([...new Set(short)].sort()).toEqual(SHORT_PROPERTIES);
});
