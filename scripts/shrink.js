// Does to each module in dist what an app's minifier cannot or may not. It gives the private properties short
// names, compresses the statements, and writes functions as arrows. The names of functions and variables
// stay, so that stack traces and React's tools still show them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { minify_sync } from 'terser';
import ts from 'typescript';
import { PRIVATE_PROPERTIES, SHORT_PROPERTIES } from './private-properties.js';

// Minifiers use the first of these most, so those compress best.
const LETTERS = 'etnorisaumclpdfhgybvxwkjqzTDSOFCEPMRINLAUVWZHKGBYXJQ';

const SHORT_NAMES = ['', ...LETTERS]
  .flatMap((last) => [...(last ? LETTERS.slice(0, 12) : LETTERS)].map((first) => first + last))
  .filter((name) => !SHORT_PROPERTIES.includes(name));

/** Returns Terser's table of names, with the shortest for the properties that some code reads most. */
function nameTableFor(code) {
  const counted = PRIVATE_PROPERTIES.map((name) => [name, code.split(`.${name}`).length]);
  counted.sort((a, b) => b[1] - a[1]);
  return Object.fromEntries(counted.map(([name], index) => [`$${name}`, SHORT_NAMES[index]]));
}

/** Writes a module's functions as arrow functions, except those that need to be hoisted. */
function withArrowFunctions(code) {
  const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const usedOnLoad = new Set();
  const rewritten = statements.map((statement) => {
    const { modifiers, asteriskToken, name, parameters, body } = statement;
    if (ts.isFunctionDeclaration(statement) && !asteriskToken && !usedOnLoad.has(name.text)) {
      const signature = parameters.map((parameter) => parameter.getText()).join(', ');
      const keywords = modifiers ? 'export const' : 'const';
      return `\n\n${keywords} ${name.text} = (${signature}) => ${body.getText()};`;
    }
    for (const word of wordsIn(statement.getText())) usedOnLoad.add(word);
    return statement.getFullText();
  });
  return rewritten.join('');
}

function wordsIn(code) {
  return code.match(/[\w$]+/g) ?? [];
}

const COMPRESS = {
  passes: 3,
  hoist_funs: true,
  // The source never reads a property only for a getter's effect.
  pure_getters: true,
  // A function that is inlined becomes a closure, which is slower and no smaller.
  reduce_funcs: false,
  keep_fnames: true,
  // This keeps "use client".
  directives: false,
};

const RARELY_BUNDLED = /duration|range|pre-paint|reference|parts|date-fns|moment|rails|static/;

export function shrink(dist) {
  const modules = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({ file, code: readFileSync(new URL(file, dist), 'utf8') }));
  const usual = modules.filter(({ file }) => !RARELY_BUNDLED.test(file));
  const props = nameTableFor(usual.map(({ code }) => code).join(''));
  const regex = new RegExp(`^(${PRIVATE_PROPERTIES.join('|')})$`);

  for (const { file, code } of modules) {
    const isCommonJs = file.startsWith('cjs');
    const result = minify_sync(code, {
      ecma: 2020,
      module: !isCommonJs,
      compress: !isCommonJs && COMPRESS,
      mangle: { reserved: wordsIn(code), properties: { regex, builtins: true } },
      nameCache: { props: { props } },
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
    });
    const shrunk = isCommonJs ? result.code : withArrowFunctions(result.code);
    writeFileSync(new URL(file, dist), `${shrunk}\n`);
  }
}
