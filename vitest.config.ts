import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These only end a hung test. Speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
