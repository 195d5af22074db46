import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { config, eventually, project } from '../project.fixture';

vi.setConfig({ testTimeout: 120_000 });

/** One run, which lasts until the file `go` exists. */
const holding = (first = '', options = '') => ({
  'kaal.config.mjs': config(
    `import { existsSync } from 'node:fs';
    kaal.register({ key: 'hold', cron: '* * * * * *', overlap: 'skip', async enqueue({ logger }) {
      ${first}
      logger.info('Holding');
      while (!existsSync('go')) await new Promise((resolve) => setTimeout(resolve, 20));
    } });`,
    options,
  ),
});
const IDLE = { 'config/scheduler.yml': 'jobs: [{ key: a, every: 30d, command: "true" }]' };

test.each(['SIGTERM', 'SIGINT', 'SIGQUIT'] as const)('%s waits for the run, and exits with 0', async (signal) => {
  const { launch, write } = project(holding());
  const node = launch('start');
  await node.logged(/Holding/);
  node.child.kill(signal);
  await node.logged(/Stopping/);
  write('go', '');
  expect(await node.closed).toMatchObject({ code: 0, stderr: '' });
  expect(node.logs(/succeeded/)).toHaveLength(1);
});

test.each([[[]], [['--processes', '1']]])('a second signal ends start %j at once', async (args) => {
  const node = project(holding('', "shutdownTimeout: '1h'")).launch('start', ...args);
  await node.logged(/Holding/);
  node.child.kill('SIGTERM');
  await node.logged(/Stopping/);
  node.child.kill('SIGINT');
  expect(await node.closed).toMatchObject({ code: 130 });
});

test('health follows the heartbeat of each start in a folder', async () => {
  const { launch, run } = project(IDLE);
  const exits = (code: number, ...args: string[]) =>
    eventually(async () => expect(await run('health', ...args)).toMatchObject({ code }));
  const [a, b] = [launch('start', '--pidfile', 'a.pid'), launch('start')];
  await Promise.all([a.logged(/Started/), b.logged(/Started/)]);
  await exits(0);
  expect((await run('start', '--pidfile', 'a.pid')).stderr).toContain('which is running');
  b.child.kill('SIGKILL');
  await b.closed;
  await exits(0, '--pidfile', 'a.pid');
  await exits(0);
  a.child.kill('SIGSTOP');
  await exits(1);
  await exits(1, '--cluster');
  a.child.kill('SIGCONT');
  await exits(0);
});

test('an overdue schedule shows in status, and fails the health of the cluster', async () => {
  const { launch, run } = project({
    'config/scheduler.yml': 'jobs: [{ key: a, every: 30d, command: "true", expect_success_within: 1s }]',
  });
  await launch('start').logged(/Started/);
  await eventually(async () =>
    expect(await run('health', '--cluster')).toMatchObject({
      code: 1,
      stdout: "Unhealthy: Schedule 'a' is overdue.\n",
    }),
  );
  expect((await run('status')).stdout).toMatch(/Overdue +a\n.*OVERDUE/s);
});

describe('the supervisor', () => {
  test('replaces a killed node, is healthy, and drains when its whole group is signalled', async () => {
    const { launch, json, cwd } = project(IDLE);
    const supervisor = launch('start', '--processes', '2', '--queues', 'default,mail', '--pidfile', 'tmp/kaal.pid');
    const [first] = await supervisor.logged(/Started/, 2);
    expect(readFileSync(join(cwd, 'tmp/kaal.pid'), 'utf8')).toBe(`${supervisor.child.pid}\n`);
    process.kill(first.pid, 'SIGKILL');
    const nodes = (await supervisor.logged(/Started/, 3)).slice(1).map(({ node }) => node);
    await eventually(async () => expect(await json('health')).toEqual({ healthy: true, nodes, problems: [] }));
    expect((await json('status')).nodes[0].queues).toEqual({ default: 100, mail: 100 });
    process.kill(-Number(supervisor.child.pid), 'SIGINT');
    expect(await supervisor.closed).toMatchObject({ code: 0 });
    expect(supervisor.logs(/Stopped/)).toHaveLength(2);
    expect(existsSync(join(cwd, 'tmp/kaal.pid'))).toBe(false);
  });

  test('backs off while its nodes keep crashing', async () => {
    const { launch, write } = project(IDLE);
    const supervisor = launch('start', '--processes', '1');
    const [first] = await supervisor.logged(/Started/);
    write('config/scheduler.yml', 'jobs: [');
    process.kill(first.pid, 'SIGKILL');
    expect((await supervisor.logged(/Another starts/, 2)).slice(0, 2)).toMatchObject([{ delay: 250 }, { delay: 500 }]);
  });

  test('leaves no node behind when it is killed', async () => {
    const supervisor = project(IDLE).launch('start', '--processes', '2');
    await supervisor.logged(/Started/, 2);
    supervisor.child.kill('SIGKILL');
    await supervisor.closed;
    expect(supervisor.logs(/Stopped/)).toHaveLength(2);
  });

  test('recycles a node over its memory only after its run, however long that takes', async () => {
    const { launch, write } = project(holding('globalThis.kept ??= Buffer.alloc(300e6, 1);', "shutdownTimeout: '1ms'"));
    const supervisor = launch('start', '--max-memory', '300mb');
    await supervisor.logged(/over the limit/);
    await supervisor.logged(/skipped/, supervisor.logs(/skipped/).length + 2);
    expect(supervisor.logs(/Stopping/)).toEqual([]);
    write('go', '');
    const [first, second] = await supervisor.logged(/Started/, 2);
    expect(second.pid).not.toBe(first.pid);
    expect(supervisor.logs(/succeeded/)[0].pid).toBe(first.pid);
  });

  test('exits with 1, and says why once, if no node can start', async () => {
    const { code, stderr } = await project(IDLE).run('start', '--processes', '3', '--backend', 'memory:');
    expect(code).toBe(1);
    expect(stderr.match(/cannot share the memory backend/g)).toHaveLength(1);
  });
});
