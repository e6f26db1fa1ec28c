import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../../src', import.meta.url));
const dist = fileURLToPath(new URL('../../dist', import.meta.url));

/** Lets tests and stories import the source by the package's name, as users do. */
export const sourceAliases = [
  { find: /^react-dateline$/, replacement: `${source}/index.ts` },
  {
    find: /^react-dateline\/(build|core|date-fns|mini|moment|rails|static|storybook)$/,
    replacement: `${source}/$1/index.ts`,
  },
];

/** The same names for the built package, whose modules scripts/shrink.js has rewritten. */
export const distAliases = sourceAliases.map(({ find, replacement }) => ({
  find,
  replacement: replacement.replace(source, dist).replace(/\.ts$/, '.js'),
}));

/** The folders of an older React's packages, by name. */
export function olderReact(version) {
  const from = createRequire(new URL(`../react-${version}/package.json`, import.meta.url));
  return Object.fromEntries(
    ['react', 'react-dom'].map((name) => [name, dirname(from.resolve(`${name}/package.json`))]),
  );
}

export const react18 = olderReact(18);
