import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const source = fileURLToPath(new URL('../../src', import.meta.url));

/** A strict program in which the package's name means its source. */
export function createProgram(files) {
  return ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
    paths: {
      'react-dateline': [`${source}/index.ts`],
      'react-dateline/*': [`${source}/*/index.ts`],
    },
  });
}

/** What the compiler has against some files. */
export function typeErrors(files) {
  const program = createProgram(files);
  return files
    .flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}
