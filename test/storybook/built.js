// Serves the Storybook that `npm run build:storybook` made, and opens its pages as a visitor would.
import { readFileSync } from 'node:fs';
import { preview } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { withBrowser } from '../browser/harness.js';

const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));

/** Every page in the sidebar. */
export const PAGES = Object.values(entries).filter(({ tags }) => tags.includes('dev'));

export function withStorybook() {
  const newPage = withBrowser('Europe/London');
  let server;
  beforeAll(async () => {
    server = await preview({
      configFile: false,
      appType: 'mpa',

      logLevel: 'silent',
      build: { outDir: 'storybook-static' },
      preview: { host: '127.0.0.1', port: 0 },
    });
  });
  afterAll(() => server?.close());

  /**
   * Returns a page, whose `openStory` opens the story's frame alone and `openUi` all of Storybook.
   * Its `choose` sets a menu of the toolbar.
   */
  return async function visit(options) {
    const page = await newPage({
      locale: 'en-US',
      viewport: { width: 1400, height: 900 },
      ...options,
    });
    const [url] = server.resolvedUrls.local;

    // Storybook's own interface warns of its next version, and of text that its `args` in the URL leave out.
    page.harmless = /in Storybook 11|unsafe URL args/;
    const modeOf = (id) => (id.endsWith('--docs') ? 'docs' : 'story');
    page.openStory = async (id, query = '') => {
      // The accessibility check takes half of a page's time, and `npm run test:stories` runs it.
      const params = new URLSearchParams(query);
      params.set('globals', ['a11y.manual:!true', params.get('globals')].filter(Boolean).join(';'));
      await page.goto(`${url}iframe.html?id=${id}&viewMode=${modeOf(id)}&${params}`);
      await page
        .locator(modeOf(id) === 'docs' ? '.sbdocs h1' : '.story')
        .first()
        .waitFor();
    };
    page.openUi = (id, query = '') => page.goto(`${url}?path=/${modeOf(id)}/${id}&${query}`);
    page.choose = async (menu, option) => {
      await page.getByRole('button', { name: new RegExp(`^${menu}`) }).click();
      await page.getByRole('listbox', { name: menu }).getByRole('option', { name: option }).click();
    };
    page.story = page.frameLocator('#storybook-preview-iframe');
    return page;
  };
}
