// Bundles the two inline scripts into modules that hold their text. As functions, they would be
// rewritten by each app's compiler.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

const SCRIPTS = [
  ['pre-paint/browser/entry.ts', 'pre-paint/server/script.generated.ts', 'SCRIPT'],
  ['pre-paint/browser/live-entry.ts', 'pre-paint/server/live-script.generated.ts', 'LIVE_SCRIPT'],
];

// Long names of properties that never leave a script, and so can be shortened. None of them may be a
// key of a mark, an option of Intl or a property of the DOM.
const PRIVATE_PROPERTIES = [
  ...[
    'epochMilliseconds',
    'epochDay',
    'offsetSeconds',
    'offsetAt',
    'viewerDecides',
    'needsUtcLabel',
  ],
  ...['comparison', 'validUntil', 'leeway', 'limitOf', 'calendarOf', 'isPresent', 'timeBetween'],
  ...[
    'isShorterThan',
    'isInOnePeriod',
    'isDevice',
    'isHidden',
    'onVisibilityChange',
    'spacing',
    'unclamped',
    'findWeekStart',
  ],
];

export default function bundleInlineScripts() {
  for (const [entry, module, name] of SCRIPTS) {
    const { outputFiles } = buildSync({
      entryPoints: [source(entry)],
      ...{ bundle: true, minify: true, format: 'iife', target: 'es2022', write: false },
      mangleProps: new RegExp(`^(${PRIVATE_PROPERTIES.join('|')})$`),
    });
    const text = JSON.stringify(outputFiles[0].text.trim());
    const notice = `// Made from src/${entry} by scripts/inline.js.`;
    writeFileSync(source(module), `${notice}\nexport const ${name}: string = ${text};\n`);
  }
}
