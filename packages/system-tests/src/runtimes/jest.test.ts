import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { startNode } from '../adapters/child.fixture';

test('the test tools work in Jest, under its fake timers and in its realm', { timeout: 180_000 }, async () => {
  const config = { rootDir: 'fixtures', testMatch: ['**/*.jest.cjs'], transform: {}, testTimeout: 30_000 };
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const args = [jest, '--runInBand', '--no-watchman', '--config', JSON.stringify(config)];
  const { ended, output } = startNode(args, { cwd: import.meta.dirname });
  expect((await ended).code, output()).toBe(0);
  expect(output()).toContain('5 passed');
});
