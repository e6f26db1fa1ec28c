import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/apps/*.test.js'],
    globalSetup: ['test/apps/install-tools.js'],
    maxWorkers: '100%',
    testTimeout: 400_000,
    hookTimeout: 400_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
