import { defineConfig } from 'vitest/config';

/** Case tables, limits and forged bytecode, which must come out the same in both tiers. */
const IN_BOTH_TIERS = 'adobe,bytecode,edition-2,jmespath,json-formula,jsonata,limits,vm';

export default defineConfig({
  test: {
    env: { TZ: 'UTC' },
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'bytecode', include: ['test/**/*.test.{js,ts}'] } },
      {
        extends: true,
        test: {
          name: 'javascript',
          include: [`test/{${IN_BOTH_TIERS}}/**/*.test.js`],
          // These test the compiler, a library or the built package, where the tier plays no part.
          exclude: [
            '**/{differential,diagnostics,types,runtime-bundle}.test.js',
            '**/{pictures,regex,work}/**',
          ],
          setupFiles: ['test/support/eager-jit.js'],
        },
      },
    ],
  },
});
