import type { ReactElement } from 'react';
import type { Globals } from '../support/settings';
import { Code } from './code';
import { exampleCode } from './example-code';

/** The files that an example may import, by their paths from it. So the two folders must share no name. */
const FILES = Object.fromEntries(
  Object.entries(
    import.meta.glob<string>(['../../examples/recipes/**/*.{ts,tsx,css}', '../pages/parts/*'], {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  ).map(([path, code]) => [path.replace(/.*\/(recipes|parts)\//, ''), code]),
);

/** Returns the files that some code imports, and those that they import in turn. */
function filesImportedBy(file: string, code: string): string[] {
  return [...code.matchAll(/'(\.\.?\/[\w./-]+)';$/gm)].flatMap(([, relative]) => {
    const path = new URL(relative!, `file:///${file}`).pathname.slice(1);
    const found = [path, `${path}.tsx`, `${path}.ts`].find((each) => each in FILES)!;
    return [found, ...filesImportedBy(found, FILES[found]!)];
  });
}

/** Shows every file that it takes to render an element as this page does. */
export function ExampleFiles({
  element,
  globals,
}: {
  element: ReactElement;
  globals: Globals;
}): ReactElement {
  const example = exampleCode(element, globals);
  const files = [...new Set(filesImportedBy('example.tsx', example))];
  // What there is to learn comes first, then the sample data, the set-up and the styles.
  const rank = (file: string): number =>
    file.endsWith('.css') ? 3 : file === 'example.tsx' ? 2 : +file.startsWith('demos/');
  return (
    <>
      {[...files, 'example.tsx']
        .sort((a, b) => rank(a) - rank(b))
        .map((file) => (
          <Code key={file} file={file}>
            {FILES[file] ?? example}
          </Code>
        ))}
    </>
  );
}

/** Shows an element, and under it the files to paste. */
export function Example({
  children,
  globals,
}: {
  children: ReactElement;
  globals: Globals;
}): ReactElement {
  return (
    <>
      <div className="screen" data-testid="result">
        {children}
      </div>
      <ExampleFiles element={children} globals={globals} />
    </>
  );
}
