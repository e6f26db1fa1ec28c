import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/rails-app/*.test.js'], testTimeout: 120_000, hookTimeout: 300_000 },
});
