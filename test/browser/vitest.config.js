import { defineConfig } from 'vitest/config';

const inEveryEngine = 'test/browser/{hydration,streaming,intl}.test.js';

export default defineConfig({
  test: {
    testTimeout: 90_000,
    hookTimeout: 90_000,
    projects: Object.entries({
      chromium: 'test/browser/*.test.js',
      firefox: inEveryEngine,
      webkit: inEveryEngine,
    }).map(([name, files]) => ({
      extends: true,
      test: { name, include: [files], env: { BROWSER: name } },
    })),
  },
});
