// Each component and hook is written once, for "react-dateline/mini". This writes the root entry's into
// src/root: the same file, with a context that has every feature. A wrapper would cost each row a
// component, and a factory would lose the JSDoc that editors and Storybook show.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { writeIfChanged } from './write-if-changed.js';

const src = new URL('../src/', import.meta.url);
const root = new URL('root/', src);

const MINI_CONTEXT = "import { useDateContext } from '../react/use-date-context.js';";
const HAS_NO_WORDING = /^(formatted-|ordinal)/;

function rootContextFor(file) {
  const hook = HAS_NO_WORDING.test(file) ? 'useFormatContext' : 'useFullContext';
  return `import { ${hook} as useDateContext } from '../react/use-full-context.js';`;
}

export function writeRootEntry() {
  mkdirSync(root, { recursive: true });
  const stale = new Set(readdirSync(root));
  for (const folder of ['components', 'react']) {
    for (const file of readdirSync(new URL(folder, src))) {
      const source = readFileSync(new URL(`${folder}/${file}`, src), 'utf8');
      const moved = source.replaceAll("from './", `from '../${folder}/`);
      if (!moved.includes(MINI_CONTEXT)) continue;
      const note = `// Made from src/${folder}/${file} by scripts/root-entry.js.`;
      writeIfChanged(
        new URL(file, root),
        moved.replace(MINI_CONTEXT, `${note}\n${rootContextFor(file)}`),
      );
      stale.delete(file);
    }
  }
  for (const file of stale) rmSync(new URL(file, root));
}
