// Bundles the two inline scripts into modules that hold their text. As functions, they would be
// rewritten by each app's compiler.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { writeRootEntry } from './root-entry.js';
import { writeIfChanged } from './write-if-changed.js';

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

const SCRIPTS = [
  ['pre-paint/browser/entry.ts', 'pre-paint/server/script.generated.ts', 'SCRIPT'],
  ['pre-paint/browser/live-entry.ts', 'pre-paint/server/live-script.generated.ts', 'LIVE_SCRIPT'],
];

// Long names of properties that never leave a script, and so can be shortened. None of them may be a
// key of a mark, an option of Intl or a property of the DOM.
const PRIVATE_PROPERTIES = [
  'allows',
  'calendarOf',
  'comparison',
  'endsAt',
  'epochDay',
  'epochMilliseconds',
  'findWeekStart',
  'isDevice',
  'isHidden',
  'isInOnePeriod',
  'isPresent',
  'isShorterThan',
  'limitOf',
  'milliseconds',
  'nanosecond',
  'nanoseconds',
  'needsUtcLabel',
  'offsetAt',
  'offsetSeconds',
  'onVisibilityChange',
  'spacing',
  'timeBetween',
  'toNearestLimit',
  'unclamped',
  'validUntil',
  'viewerDecides',
];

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
      mangleProps: new RegExp(`^(${PRIVATE_PROPERTIES.join('|')})$`),
    });
    const script = outputFiles[0].text.trim();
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
