import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/nats/*.nats.js'],
    // Servers and workers need the cores more than other test files do.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 90_000, interval: 50 } },
  },
});
