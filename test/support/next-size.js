import { gzipSync } from 'node:zlib';

/** Returns the gzipped kB of the scripts that a page loads. */
async function sizeOfScripts(url) {
  const html = await (await fetch(url)).text();
  const paths = new Set(html.match(/static\/chunks\/[\w.~-]+\.js/g));
  const scripts = await Promise.all(
    [...paths].map(async (path) => (await fetch(new URL(`/_next/${path}`, url))).text()),
  );
  return scripts.reduce((sum, script) => sum + gzipSync(script).length / 1000, 0);
}

/** Returns the kB that the page of test/apps/fixtures/mini loads beyond the same page without the kit. */
export async function gainOfNextPage(url) {
  return (await sizeOfScripts(url)) - (await sizeOfScripts(`${url}/bare`));
}
