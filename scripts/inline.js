// Bundles the two inline scripts into modules that hold their text. As functions, they would be
// rewritten by each app's compiler.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { minify_sync } from 'terser';
import { PRIVATE_PROPERTIES } from './private-properties.js';
import { writeRootEntry } from './root-entry.js';
import { writeIfChanged } from './write-if-changed.js';

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

const SCRIPTS = [
  ['pre-paint/browser/entry.ts', 'pre-paint/server/script.generated.ts', 'SCRIPT'],
  ['pre-paint/browser/live-entry.ts', 'pre-paint/server/live-script.generated.ts', 'LIVE_SCRIPT'],
];

// Elsewhere these are public or belong to a library, but in a script they never leave it. None of them may
// be a key of a mark, an option of Intl or a property of the DOM.
const PRIVATE_IN_SCRIPTS = [
  'epochMilliseconds',
  'milliseconds',
  'nanosecond',
  'nanoseconds',
  'offsetSeconds',
];

const TERSER_OPTIONS = { ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } };

function writeConstants(module, origin, constants) {
  const lines = Object.entries(constants).map(
    ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
  );
  const code = `// Made from ${origin} by scripts/inline.js.\n${lines.join('')}`;
  writeIfChanged(source(module), code);
}

function bundleInlineScripts() {
  const hashes = {};
  for (const [entry, module, name] of SCRIPTS) {
    const { outputFiles } = buildSync({
      entryPoints: [source(entry)],
      ...{ bundle: true, minify: true, format: 'iife', target: 'es2022', write: false },
      mangleProps: new RegExp(`^(${[...PRIVATE_PROPERTIES, ...PRIVATE_IN_SCRIPTS].join('|')})$`),
    });
    // Terser inlines the functions that are called once, which esbuild does not.
    const script = minify_sync(outputFiles[0].text, TERSER_OPTIONS).code;
    writeConstants(module, `src/${entry}`, { [name]: script });
    hashes[`${name}_HASH`] = `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  }
  writeConstants('build/hashes.generated.ts', 'the inline scripts', hashes);
}

/** Writes all the source that is not in Git. The build, the tests and Storybook start with this. */
export default function generateSource() {
  bundleInlineScripts();
  writeRootEntry();
}
