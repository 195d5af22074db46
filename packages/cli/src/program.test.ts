import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { config, eventually, project } from './project.fixture';

const FILE = 'config/scheduler.yml';
const BACKUP = 'jobs:\n  - { key: backup, every: 30d, command: "echo no space >&2; exit 3" }\n';

test('the cron tools print plain answers, whatever the host zone', async () => {
  const { run, json } = project();
  expect(await run('explain', '*/15 * * * *')).toEqual({ code: 0, stdout: 'Every 15 minutes\n', stderr: '' });
  expect((await run('next', '0 9 * * 1', '--count', '2', '--after', '2025-11-03 08:00')).stdout).toBe(
    '2025-11-03 09:00:00 UTC\n2025-11-10 09:00:00 UTC\n',
  );
  const repeated = await run(
    'next',
    '0 * * * *',
    '--count=2',
    '--after=2025-11-02T04:30:00Z',
    '--time-zone=America/New_York',
  );
  expect(repeated.stdout).toBe('2025-11-02 01:00:00 EDT\n2025-11-02 01:00:00 EST\n');
  expect(await json('explain', 'nope')).toMatchObject({ error: { code: 'INVALID_CRON' } });
});

test.each([
  [['--help'], 0],
  [['lint', '@daily'], 0],
  [['lint', '*/61 * * * *'], 1],
  [['validate'], 1],
  [['dashboard', '--host', '0.0.0.0'], 1],
  [['stauts'], 2],
  [['next', '@daily', '--after', '2025-02-30'], 2],
  [['start', '--max-memory', '512'], 2],
])('kaal %j exits with %i', async (args, code) => {
  expect(await project().run(...args)).toMatchObject({ code });
});

test.each(['ts', 'mts', 'js', 'mjs', 'cjs'])(
  'validate loads kaal.config.%s, and opens no backend',
  async (extension) => {
    const source =
      extension === 'cjs'
        ? "module.exports = require('@kaal/core').createKaal(); module.exports.job('a', () => {});"
        : config(
            `kaal.job('a', (_${extension.endsWith('ts') ? ': unknown' : ''}) => {}); setInterval(() => {}, 1000);`,
          );
    const { run, cwd } = project({
      [`kaal.config.${extension}`]: source,
      [FILE]: 'jobs: [{ key: a, every: 1h, job: a }]',
    });
    expect(await run('validate')).toEqual({ code: 0, stdout: 'Valid: 1 schedule, 1 job.\n', stderr: '' });
    expect(existsSync(join(cwd, '.kaal'))).toBe(false);
  },
);

test.each([
  ['UNKNOWN_JOB', "kaal.register({ key: 'a', every: '1h', job: 'absent' });"],
  [
    'INVALID_PAYLOAD',
    `const schema = { '~standard': { validate: () => ({ issues: [{ message: 'no' }] }) } };
     kaal.register({ key: 'a', every: '1h', job: kaal.job('strict', () => {}, { schema }) });`,
  ],
])('validate finds %s in a schedule of the config, as start would', async (code, source) => {
  expect(await project({ 'kaal.config.mjs': config(source) }).json('validate')).toMatchObject({ error: { code } });
});

test('a bad config or schedule file is told by place', async () => {
  const { run, json } = project({ 'bad.mjs': 'export default {};', [FILE]: 'jobs:\n  - { key: a, every: 1, job: b }' });
  expect(await run('start', '--config', 'bad.mjs')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('bad.mjs must default-export'),
  });
  expect(await run('start')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^config.*:2:22: .*\nconfig.*:2:30: /),
  });
  expect((await json('validate')).error.problems).toMatchObject([
    { line: 2, column: 22 },
    { line: 2, column: 30 },
  ]);
});

test('an operator looks, triggers, ticks, reads the failure, pauses and resumes', { timeout: 120_000 }, async () => {
  const { run, json, write } = project({ [FILE]: BACKUP });
  expect(await json('status')).toMatchObject({ backend: 'sqlite', nodes: [], schedules: [{ state: 'pending' }] });
  const { id } = await json('trigger', 'backup');
  expect(await run('tick')).toMatchObject({ code: 1, stdout: expect.stringContaining(' failed') });
  expect((await run('runs', '--state', 'failed,lost')).stdout).toMatch(
    new RegExp(`${id} +backup +failed .*code 3: no space`),
  );
  write(FILE, 'jobs: [');
  expect(await json('pause', 'backup')).toMatchObject({ paused: true });
  expect((await run('resume', 'backup')).stdout).toContain('Its next run is at');
  expect(await run('pause', 'absent')).toMatchObject({ code: 1 });
});

test('a table escapes what could drive a terminal', async () => {
  const { run, json } = project({
    'kaal.config.mjs': config(
      "kaal.register({ key: 'a\\u202eb', every: '30d', enqueue() { throw new Error('x\\u001b[2J\\ny'); } });",
    ),
  });
  const { id } = await json('trigger', 'a\u202eb');
  await run('tick');
  expect((await run('runs', id)).stdout).toMatch(/a\\u202eb.*x\\u001b\[2J\\ny/s);
});

test('migrate prints SQL without connecting, and a failure to connect shows no password', async () => {
  const { run, cwd } = project();
  expect((await run('migrate', '--print')).stdout).toMatch(/create table/i);
  expect(existsSync(join(cwd, '.kaal'))).toBe(false);
  expect(await run('migrate')).toMatchObject({ code: 0, stdout: expect.stringContaining('up to date') });
  const { freePort } = await import('@kaal/test-servers');
  const failed = await run('start', '--json', '--backend', `postgres://u:hunter2@127.0.0.1:${await freePort()}/db`);
  expect(failed.code).toBe(1);
  expect(failed.stdout + failed.stderr).not.toContain('hunter2');
});

test('the dashboard answers only to a loopback name, or to its token, and fires nothing', async () => {
  const { launch } = project({ [FILE]: BACKUP });
  const serve = async (...args: string[]) => {
    const server = launch('dashboard', '--port', '0', '--json', ...args);
    const { url } = await eventually(() => JSON.parse(server.output.stdout));
    const status = (path: string, headers = {}) =>
      new Promise((resolve) => get(url + path, { headers }, (response) => resolve(response.resume().statusCode)));
    return { ...server, status };
  };
  const open = await serve();
  expect([await open.status(''), await open.status('api/schedules'), await open.status('tick')]).toEqual([
    200, 200, 404,
  ]);
  expect([401, 403]).toContain(await open.status('api/schedules', { host: 'other.example' }));
  open.child.kill('SIGINT');
  expect(await open.closed).toMatchObject({ code: 0 });
  const locked = await serve('--token', 'a-long-enough-token');
  expect(await locked.status('api/schedules')).toBe(401);
  expect(await locked.status('api/schedules', { authorization: 'Bearer a-long-enough-token' })).toBe(200);
});
