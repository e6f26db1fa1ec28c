// An ESLint rule. Those on npm pass over imports of types, which tangle a reader as much as any.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

function sourceFor(from, specifier) {
  if (!specifier.startsWith('.')) return;
  const stem = resolve(dirname(from), specifier).replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
}

export const noImportCircle = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const seen = new Set();

    /** The files that lead from one back to the file being linted, if any do. */
    function wayBack(file) {
      if (file === context.filename) return [file];
      if (!file || seen.has(file)) return;
      seen.add(file);
      for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
        const rest = wayBack(sourceFor(file, fileName));
        if (rest) return [file, ...rest];
      }
    }

    function check(node) {
      const way = node.source && wayBack(sourceFor(context.filename, node.source.value));
      if (!way) return;
      const files = way.map((file) => relative(context.cwd, file)).join(' → ');
      context.report({ node, message: `This import runs in a circle: ${files}.` });
    }
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
