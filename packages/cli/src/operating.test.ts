import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { config, project } from './project.fixture';

const SHOP = `
kaal.job('sync', (_, run) => { throw new Error(run.fireTime.getUTCHours() % 3 ? 'Timed out' : 'No order ' + run.id); }, { maxAttempts: 1 });
kaal.job('approve', async (_, run) => (await run.waitFor('go')).data, { keep: '1h', concurrency: { limit: 5 } });
kaal.register({ key: 'hourly', cron: '0 * * 1 *', job: 'sync', catchUp: 'none' });
kaal.register({ key: 'order', every: '30d', job: 'approve' });`;

test('an operator is alerted by a tick, groups the failures, mends them and reads the audit log', {
  timeout: 180_000,
}, async () => {
  const messages = [];
  const server = createServer(async (request, response) =>
    response.end(String(messages.push(JSON.parse(await text(request))))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const alerts = `alerts: { url: 'http://127.0.0.1:${server.address().port}/' }`;
  const { run, json } = project({ 'kaal.config.mjs': config(SHOP, alerts) });
  expect(await json('alerts', 'test')).toEqual({ sent: true, format: 'json' });
  const range = ['hourly', '--from', '2025-01-06', '--to', '2025-01-06'];
  expect(await json('backfill', ...range)).toEqual({ added: 24 });
  expect(await json('backfill', ...range, '--dry-run')).toEqual({ matched: 0 });
  const { id } = await json('trigger', 'order');
  expect(await json('tick', '--timeout', '60s')).toMatchObject({ failed: 24 });
  expect(messages.map(({ text }) => text)).toEqual([
    expect.stringContaining('test'),
    expect.stringContaining("Schedule 'hourly' has failed"),
  ]);

  expect((await run('problems')).stdout).toMatch(/failed +hourly +24.*No node is alive/s);
  const { items } = await json('failures');
  expect(items).toMatchObject([
    { count: 16, error: 'Error: Timed out' },
    { count: 8, error: 'Error: No order #' },
  ]);
  expect((await run('retry', '--group', items[0].id, '--dry-run')).stdout).toBe('This would retry 16 runs.\n');
  expect(await json('discard', '--search', 'no order')).toEqual({ changed: 8 });
  expect(await json('retry', '--all')).toEqual({ changed: 16 });
  expect(await json('pause', 'default', '--queue')).toEqual({ queue: 'default', paused: true });
  expect((await run('show', id)).stdout).toMatch(/Waiting for +signal.*Step +go \(signal\): not ended/s);
  expect(await json('signal', id, 'go', '--data', 'null')).toEqual({ id, name: 'go' });
  expect((await run('limits', 'set', 'approve', '--limit', '2')).stdout).toMatch(
    /approve +all +5 at once +code\napprove +all +2 at once +override/,
  );
  expect((await run('limits', 'clear', 'aprove')).stdout).toMatch(/^'aprove' had no such override/);
  const log = (await json('audit')).items;
  expect(log.map(({ via, action, count }) => `${via} ${action} ${count}`).reverse()).toEqual([
    'cli schedules.backfill 24',
    'cli schedules.trigger 1',
    'cli runs.discard 8',
    'cli runs.retry 16',
    'cli queues.pause 1',
    'cli runs.signal 1',
    'cli limits.set 1',
    'cli limits.clear 0',
  ]);
});

test.each([[['discard']], [['runs', '--limit', 'postgres://u:hunter2@db/x']], [['status', '--tokn=hunter2']]])(
  'kaal %j is a usage error in JSON too, and shows no password',
  async (args) => {
    const { code, stdout, stderr } = await project().run(...args, '--json');
    expect([code, JSON.parse(stdout).error.code]).toEqual([2, 'USAGE']);
    expect(stderr).toMatch(/^error: (?!.*hunter2)/s);
    expect(stdout).not.toContain('hunter2');
  },
);

test('a command that reads makes no SQLite file, and says that there is none', async () => {
  const { run, cwd } = project();
  const told = expect.stringContaining('There is no SQLite database');
  expect(await run('runs', '--backend', 'file:prodcution.db')).toMatchObject({ code: 1, stderr: told });
  expect(await run('status')).toMatchObject({ code: 0, stderr: told });
  expect(['prodcution.db', '.kaal'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});

test('tick exits only once its async listeners have ended', async () => {
  const body = `
const { setTimeout: sleep } = await import('node:timers/promises');
const job = kaal.job('export', () => { throw new Error('The disk is full.'); }, { maxAttempts: 1 });
const send = (name) => async () => { await sleep(300); console.log('sent', name); };
for (const name of ['failed', 'error']) kaal.on(name, send(name));
job.on('failed', send('own'));
kaal.register({ key: 'nightly', every: '30d', job });`;
  const { run } = project({ 'kaal.config.mjs': config(body) });
  await run('trigger', 'nightly');
  const { code, stdout } = await run('tick');
  expect([code, stdout.match(/^sent \w+/gm).sort()]).toEqual([1, ['sent error', 'sent failed', 'sent own']]);
});
