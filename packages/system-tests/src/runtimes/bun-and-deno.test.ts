import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { available, backendUrl, freePort, until } from '@kaal/test-servers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { gaps, startNode, timesAfter } from '../adapters/child.fixture';
import { runtimePath } from './programs.fixture';

const ARGS = { bun: ['--no-install'], deno: ['run', '--allow-all', '--no-lock', '--node-modules-dir=manual'] };
const KAAL_TOKEN = randomUUID();

describe.each(['bun', 'deno'] as const)('%s', (runtime) => {
  const program = runtimePath(runtime);
  for (const backend of ['redis', 'postgres', 'mysql', 'sqlite'] as const) {
    test.runIf(program && available(backend))(`two processes on ${backend} fire once, and drain`, async () => {
      const server = await backendUrl(backend);
      onTestFinished(server.stop);
      const env = {
        KAAL_TOKEN,
        KAAL_BACKEND_URL: server.url,
        KAAL_NAMESPACE: randomUUID(),
        KAAL_SCHEDULER_CONFIG_PATH: 'scheduler.yml',
        DENO_NO_UPDATE_CHECK: '1',
        DO_NOT_TRACK: '1',
      };
      const cwd = join(import.meta.dirname, 'fixtures');
      const nodes = [await freePort(), await freePort()].map((PORT) => ({
        ...startNode([...ARGS[runtime], 'hono-app.mjs'], { program, cwd, env: { ...env, PORT } }),
        url: `http://127.0.0.1:${PORT}`,
      }));
      const output = () => nodes.map((node) => node.output()).join('\n');
      const eventually = (condition: () => unknown) =>
        until(condition, { timeout: 40_000 }).catch((error) => expect.fail(`${error.message}\n${output()}`));
      for (const { url } of nodes) {
        const headers = { authorization: `Bearer ${KAAL_TOKEN}` };
        await eventually(async () => (await (await fetch(`${url}/kaal/api/nodes`, { headers })).json()).items[1]);
      }
      const enough = timesAfter('metered until', nodes).length + 2;
      await eventually(() => timesAfter('metered until', nodes).length >= enough);
      expect(gaps(timesAfter('metered until', nodes))).toEqual([1_000]);

      await fetch(`${nodes[0].url}/slow`, { method: 'POST' });
      await eventually(() => output().includes('began'));
      for (const { child } of nodes) child.kill('SIGTERM');
      for (const { ended } of nodes) expect(await ended, output()).toEqual({ code: null, signal: 'SIGTERM' });
      expect(output()).toContain('finished');
    });
  }
});
