import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from '../test/support/browser.js';

export default defineConfig({
  plugins: [storybookTest({ configDir: import.meta.dirname })],
  test: {
    testTimeout: 60_000,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright(),
      // Contrast is checked in both colour schemes.
      instances: ['light', 'dark'].map((colorScheme) => ({
        browser: 'chromium',
        name: colorScheme,
        provider: playwright({ launchOptions: chromiumOptions(), contextOptions: { colorScheme } }),
      })),
    },
  },
});
