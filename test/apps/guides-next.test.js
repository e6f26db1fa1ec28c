// The files of the two Next.js guides, as the manual prints them. A build is slow, so all the set-ups that work
// under cacheComponents share one, in which each has its own root layout. The server is in Los Angeles and
// assumes UTC. The viewer is in Tokyo, a day later.
import { beforeAll, describe, expect, test } from 'vitest';
import { withBrowser } from '../browser/harness.js';
import { readBlocks } from '../docs/manual.js';
import { filesIn, movedTo, textIn } from './guide-files.js';
import { expectToShow, LOOSE_PAGE, looseTextAt, opener } from './guide-pages.js';
import { FROM_THE_KIT, scriptsOf } from './scripts.js';
import { build, launch, newApp, NEXT, serve, writeFiles } from './tools.js';

const newPage = withBrowser();
const open = opener(newPage);

const START = [NEXT, 'start', '--hostname', '127.0.0.1'];
const PER_REQUEST = 'Pages that are rendered for each request';
const KEEP_ONLY_CONFIG = readBlocks('docs/bundle-size.md').find(({ file }) => file).code;

const nextFiles = (...sections) => ({
  ...filesIn('guides/next', 'Set up', ...sections),
  'app/globals.css': '',
});

function languageFiles(...sections) {
  const { 'app/dates.tsx': provider, 'app/date-settings.ts': settings } = nextFiles();
  return {
    'app/dates.tsx': provider,
    'app/date-settings.ts': settings,
    'app/globals.css': '',
    ...filesIn('guides/next-languages', ...sections, 'Pages that need no JavaScript'),
  };
}

/** Adds a feature to the settings, as the guide says to. */
const withPatterns = (files) => ({
  ...files,
  'app/date-settings.ts': files['app/date-settings.ts']
    .replace('import type { Settings }', 'import { patterns, type Settings }')
    .replace('locale:', 'features: [patterns], locale:'),
});

/** Returns the manual's config for `keepOnly` with more options, merged over the config named `base`. */
function configWith(options, base = '{}') {
  const all = JSON.stringify({
    agentRules: false,
    experimental: { agentUpgrade: false },
    ...options,
  });
  return KEEP_ONLY_CONFIG.replace(
    'export default config',
    `export default { ...${base}, ...config, ...${all} }`,
  );
}

/** Builds an app, which also checks its types, and returns what the build prints. */
function buildWith(app, files) {
  writeFiles(app, {
    'tsconfig.json': { compilerOptions: { strict: true } },
    'public/favicon.ico': '',
    'pages/loose.tsx': LOOSE_PAGE,
    ...files,
  });
  return build(`${NEXT} build`, app);
}

describe('under cacheComponents', () => {
  let url;
  let output;
  beforeAll(async () => {
    const app = newApp('guides-next');
    const { 'next.config.ts': intlConfig, ...intlFiles } = languageFiles(
      'Set up',
      'With next-intl',
    );
    output = buildWith(app, {
      'intl.config.ts': intlConfig,
      'next.config.ts': `import intlConfig from './intl.config';
        ${configWith({ partialPrefetching: true }, 'intlConfig')}`,
      ...movedTo('app/(cached)', nextFiles('The Pages Router')),
      ...movedTo('app/request', withPatterns(nextFiles(PER_REQUEST, 'A string on the server'))),
      ...intlFiles,
      ...movedTo('app/plain', languageFiles('Set up')),
      ...movedTo('app/groups', languageFiles()),
    });
    const server = await launch(START, app);
    url = server.url;
    return server.stop;
  });

  const htmlAt = async (path) => (await fetch(url + path)).text();

  test('cached pages', async () => {
    expect(output).toContain('Cache Components');
    expect(output).toMatch(/○ \/\n/);
    expect((await fetch(`${url}/gone`)).status).toBe(404);
    await expectToShow(await open(url, { withBundles: false }), 'next', 2);
    await expectToShow(await open(url), 'next');
  });

  test('pages for each request', async () => {
    await expectToShow(await open(`${url}/request`, { withBundles: false }), 'next');
    const page = await open(`${url}/request`);
    await expectToShow(page, 'next');
    // Hydration sets the cookie, and from then on the server's own HTML is in Tokyo.
    await expect
      .poll(async () => (await page.request.get(page.url())).text())
      .toContain('>Jan 16, 2027, 3:00 AM<');
    await page.goto(`${url}/request/invoice`);
    await expect.poll(() => page.title()).toBe('Invoice of January 20, 2027');
  });

  test('a feature in the settings lets a Server Component pass a pattern', async () => {
    expect(await htmlAt('/request/pattern')).toContain('>Nov 3rd<');
  });

  test('keepOnly reaches the Pages Router and static components too', async () => {
    expect(await looseTextAt(url)).toBe('left out');
    expect(await htmlAt('/static')).toContain('>Nov 3, 2013<');
  });

  describe('in several languages', () => {
    /** Opens a page whose external scripts wait until its `loadScripts` is called. */
    async function openWithoutScripts(path) {
      const page = await newPage();
      const loading = new Promise((resolve) => (page.loadScripts = resolve));
      await page.route('**/*.js', (route) => loading.then(() => route.continue()));
      // The guide's past values have their anniversary on 13 March, in Tokyo.
      await page.clock.install({ time: '2027-03-01T00:00Z' });
      await page.goto(url + path, { waitUntil: 'commit' });
      return page;
    }

    const passAnniversary = (page) => page.clock.fastForward(20 * 24 * 3_600_000);

    /** Waits for the visible text of each row. */
    const rowsOf = (page) => expect.poll(() => page.locator('li, p').allInnerTexts());

    const ROWS = {
      en: {
        painted: ['Jan 16, 2027, 3:00 AM', 'March 13, 2020', 'March 13, 2024, 3:00 AM'],
        hydrated: ['Jan 16, 2027, 3:00 AM', '6 years ago', '2 years ago, 3:00 AM'],
        later: ['Jan 16, 2027, 3:00 AM', '7 years ago', '3 years ago, 3:00 AM'],
      },
      de: {
        painted: ['16.01.2027, 03:00', '13. März 2020', '13. März 2024, 03:00'],
        hydrated: textIn('next-languages').trim().split('\n'),
        later: ['16.01.2027, 03:00', 'vor 7 Jahren', 'vor 3 Jahren, 03:00'],
      },
    };

    test.each([
      ['without next-intl', '/plain', 'en'],
      ['without next-intl', '/plain', 'de'],
      ['with next-intl', '', 'en'],
      ['with next-intl', '', 'de'],
      ['with the provider in a route group', '/groups', 'de'],
    ])(
      '%s, %s/%s is prerendered, is painted in Tokyo, hydrates and ticks',
      async (_, prefix, locale) => {
        expect(output).toContain(`○ ${prefix}/${locale}\n`);
        const page = await openWithoutScripts(`${prefix}/${locale}`);
        await rowsOf(page).toEqual(ROWS[locale].painted);
        page.loadScripts();
        await rowsOf(page).toEqual(ROWS[locale].hydrated);
        await passAnniversary(page);
        await rowsOf(page).toEqual(ROWS[locale].later);
      },
    );

    test.each(['/plain/fr', '/fr'])(
      '%s, in a language that the app lacks, is not found',
      async (path) => {
        expect((await fetch(url + path)).status).toBe(404);
      },
    );

    test.each([
      ['en', 'It starts on January 16, 2027.'],
      ['de', 'Es beginnt am 16. Januar 2027.'],
    ])('a date in a message in %s is painted in Tokyo', async (locale, text) => {
      await rowsOf(await openWithoutScripts(`/${locale}/event`)).toEqual([text]);
    });

    test('text from useFormatter stays in UTC until the page hydrates', async () => {
      const page = await openWithoutScripts('/de/hook');
      await rowsOf(page).toEqual(['15.01.2027, 18:00']);
      page.loadScripts();
      await rowsOf(page).toEqual(['16.01.2027, 03:00']);
    });

    describe('static components', () => {
      test.each([
        ['/groups/en/archive', '6 years ago', '7 years ago'],
        ['/plain/de/archive', 'vor 6 Jahren', 'vor 7 Jahren'],
      ])('tick at %s with no external script', async (path, text, later) => {
        expect(output).toContain(`○ ${path}\n`);
        const page = await openWithoutScripts(path);
        await rowsOf(page).toEqual([text]);
        await passAnniversary(page);
        await rowsOf(page).toEqual([later]);
      });

      test('share a page with ordinary ones', async () => {
        const page = await openWithoutScripts('/de/mixed');
        await rowsOf(page).toEqual([...ROWS.de.painted, 'vor 6 Jahren']);
        page.loadScripts();
        await rowsOf(page).toEqual([...ROWS.de.hydrated, 'vor 6 Jahren']);
        await passAnniversary(page);
        await rowsOf(page).toEqual([...ROWS.de.later, 'vor 7 Jahren']);
      });

      test("load the kit's code only under the provider", async () => {
        expect(await scriptsOf(await newPage(), `${url}/plain/de/archive`)).toMatch(FROM_THE_KIT);
        expect(await scriptsOf(await newPage(), `${url}/groups/de/archive`)).not.toMatch(
          FROM_THE_KIT,
        );
      });
    });
  });
});

test('under a nonce, and without transpilePackages the Pages Router keeps every part', async () => {
  const app = newApp();
  buildWith(app, {
    'next.config.ts': configWith({}).replace(/transpilePackages.*/, ''),
    ...nextFiles(PER_REQUEST, 'The Pages Router'),
    ...filesIn('content-security-policy', 'A nonce in Next.js'),
  });
  const url = await serve(START, app);
  expect((await fetch(url)).headers.get('content-security-policy')).toMatch(/^script-src 'nonce-/);
  await expectToShow(await open(url, { withBundles: false }), 'next');
  await expectToShow(await open(url), 'next');
  expect(await looseTextAt(url)).toBe('Nov 3, 2013');
});
