import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

const SLOWEST = /(packaging|from-git|sql\/src\/conformance)\.test\.ts$/;

/** On a new machine Vitest goes by size, and these small files would run last, each with the other core idle. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (SLOWEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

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
    sequence: { sequencer: SlowestFirst },
  },
});
