import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    env: { TZ: 'UTC' },
    testTimeout: 60_000,
  },
});
