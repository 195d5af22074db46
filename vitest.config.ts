import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  // Tests import the source of other packages. Child processes that they start run the build.
  resolve: {
    alias: [
      { find: '@kaal/core/backend', replacement: `${packages}/core/src/entries/backend.ts` },
      { find: '@kaal/core/internal', replacement: `${packages}/core/src/entries/sibling-packages.ts` },
      { find: /^@kaal\/([a-z-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@kaal\/([a-z-]+)\/([a-z-]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
});
