import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/storybook/*.test.js'],
    testTimeout: 240_000,
    hookTimeout: 90_000,
    maxWorkers: '100%',
    expect: { poll: { timeout: 10_000 } },
  },
});
