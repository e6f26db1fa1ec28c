import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 90_000,
    hookTimeout: 90_000,
    projects: Object.entries({
      chromium: 'test/browser/*.test.js',
      firefox: 'test/browser/{hydration,streaming,intl,live}.test.js',
      // WebKitGTK takes its zones and languages from the system's ICU, which may be years old.
      webkit: 'test/browser/{hydration,streaming,live}.test.js',
    }).map(([name, files]) => ({
      extends: true,
      test: { name, include: [files], env: { BROWSER: name } },
    })),
  },
});
