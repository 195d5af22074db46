import { createRequire } from 'node:module';
import { freePort } from '@kaal/test-servers';
import { expect, test } from 'vitest';
import { startNode } from '../adapters/child.fixture';

test("fastify-cli's grace period begins after the drain", async () => {
  const cli = createRequire(import.meta.url).resolve('fastify-cli/cli.js');
  const args = [cli, 'start', '-a', '127.0.0.1', '-p', String(await freePort()), 'fixtures/fastify-plugin.mjs'];
  const { child, printed, ended, output } = startNode(args, { cwd: import.meta.dirname });
  await printed('began');
  child.kill('SIGTERM');
  await ended;
  expect(output()).toMatch(/finished\nthe app closed/);
});
