import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would leave one core idle, and on two cores that doubles the time.
    maxWorkers: Math.min(availableParallelism(), 4),
    // These only end a hung test. Speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
