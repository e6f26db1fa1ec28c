// React 18 and 19 write a script's text in different ways, and the hash must fit both.
import { createHash } from 'node:crypto';
import { PrePaint } from 'react-dateline';
import { scriptHashes } from 'react-dateline/build';
import { createStaticComponents } from 'react-dateline/static';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test.each([
  ['prePaint', PrePaint],
  ['prePaint', createStaticComponents({}, { prePaint: true }).PrePaint],
  ['live', createStaticComponents({}, { live: true }).PrePaint],
])('scriptHashes.%s is the hash of the script in the HTML, case %#', (name, Component) => {
  const [, script] = /<script>(.+)<\/script>/s.exec(renderToString(<Component />));
  const hash = createHash('sha256').update(script).digest('base64');
  expect(scriptHashes[name]).toBe(`'sha256-${hash}'`);
});
