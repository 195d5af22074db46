import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configure, createKaal, memoryBackend } from '@kaal/core';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { boot, HOSTS } from './boot.fixture';

afterEach(() => {
  vi.unstubAllEnvs();
  Reflect.deleteProperty(globalThis, Symbol.for('kaal.configured'));
});

const at = (location: string) => ({ ...memoryBackend(), location });

// Nothing connects to these: resolving a backend does not open it.
const STEPS = [
  { name: "'kaal'", location: 'passed', give: () => ({ kaal: createKaal({ backend: at('passed') }) }) },
  { name: 'configure()', location: 'configured', give: () => void configure({ backend: at('configured') }) },
  {
    name: 'KAAL_BACKEND_URL',
    location: 'variable',
    give: () => void vi.stubEnv('KAAL_BACKEND_URL', 'mysql://127.0.0.1/variable'),
  },
  { name: "'backend'", location: 'option', give: () => ({ backend: at('option') }) },
  { name: "'redis'", location: '127.0.0.1:6001', give: () => ({ redis: 'redis://:hunter2@127.0.0.1:6001' }) },
  { name: "'database'", location: '/shop', give: () => ({ database: 'postgres://u:hunter2@127.0.0.1/shop' }) },
];

describe.each(HOSTS)('%s', (host) => {
  test.each(STEPS)('$name wins over each later step, which is logged', async (winner) => {
    const losers = STEPS.slice(STEPS.indexOf(winner) + 1);
    const { kaal, warnings } = await boot(host, Object.assign({}, ...[winner, ...losers].map(({ give }) => give())));
    expect(kaal.backend.location).toContain(winner.location);
    expect(warnings.map((warning) => warning.split('ignores')[1])).toEqual(
      losers.map(({ name }) => expect.stringContaining(name)),
    );
    expect(warnings.join()).not.toContain('hunter2');
  });

  test('memory comes last, and warns only in production', async () => {
    expect(await boot(host)).toMatchObject({ kaal: { backend: { name: 'memory' } }, warnings: [] });
    vi.stubEnv('NODE_ENV', 'production');
    expect((await boot(host)).warnings).toEqual([expect.stringContaining('each fire')]);
  });

  test('an instance with the memory default is kept, and takes the next backend', async () => {
    const passed = createKaal();
    const shared = configure();
    expect((await boot(host, { kaal: passed, redis: 'redis://127.0.0.1' })).kaal).toBe(passed);
    expect((await boot(host, { database: 'sqlite::memory:' })).kaal).toBe(shared);
    expect([passed.backend.name, shared.backend.name]).toEqual(['redis', 'sqlite']);
  });

  test('two apps get an instance each', async () => {
    expect((await boot(host)).kaal).not.toBe((await boot(host)).kaal);
  });

  test('without startScheduler and routes, it starts nothing, mounts nothing and hears no signal', async () => {
    const listeners = process.listenerCount('SIGTERM');
    const { kaal, listen } = await boot(host);
    const url = await listen();
    expect(await (await fetch(`${url}/whoami`)).text()).toBe(kaal.nodeId);
    expect((await fetch(`${url}/kaal/health`)).status).toBe(404);
    expect([kaal.running, await kaal.nodes.list(), process.listenerCount('SIGTERM')]).toEqual([false, [], listeners]);
  });

  test('the schedule file runs the jobs option, and jobs that are registered later', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'kaal-adapter-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const schedulerConfigPath = join(folder, 'scheduler.yml');
    const jobs = ['given', 'later'].map((job) => ({ key: job, cron: '@yearly', lookback: '400d', job, payload: job }));
    writeFileSync(schedulerConfigPath, JSON.stringify({ defaults: { jobs } }));
    const ran = [];
    const { kaal } = await boot(host, { schedulerConfigPath, jobs: { given: (payload) => ran.push(payload) } });
    kaal.job('later', (payload) => ran.push(payload));
    await kaal.tick();
    expect(ran.sort()).toEqual(['given', 'later']);
  });

  test.each([
    [{ startSchedular: true }, "Did you mean 'startScheduler'?"],
    [{ startScheduler: 'false' }, 'true or false'],
    [{ database: {} }, 'cannot tell which database'],
    [{ schedulerConfigPath: 'absent.yml' }, 'absent.yml'],
    [{ routes: {} }, 'token'],
    [{ routes: { token: '' } }, 'token'],
    [{ routes: { token: 'undefined' } }, 'token'],
  ])('%j is an error at boot', async (options, message) => {
    await expect(boot(host, options)).rejects.toThrow(message);
  });
});
