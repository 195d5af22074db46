import { expect, test, vi } from 'vitest';
import { config, eventually, project } from '../project.fixture';

vi.setConfig({ testTimeout: 120_000 });

const withGroups = (processes: string, body = '') => ({
  'kaal.config.mjs': config(`${body}\nexport const processes = ${processes};`),
});
const GROUPS = `{
  clock: { queues: { default: { concurrency: 3 } } },
  mail: { count: 2, queues: ['urgent', 'mail*'], concurrency: 5, scheduling: false },
  off: { count: 0 },
}`;
const SCHEDULE = `
  kaal.on('fired', () => console.log(JSON.stringify({ msg: 'Fired', pid: process.pid })));
  kaal.register({ key: 'a', cron: '* * * * * *', queue: 'mail-eu', enqueue: ({ logger }) => logger.info('Worked') });`;

test('each group has its own count, queues and scheduling, and a replacement joins the same group', async () => {
  const { launch, json } = project(withGroups(GROUPS, SCHEDULE));
  const supervisor = launch('start');
  const started = await supervisor.logged(/Started/, 3);
  expect(started.map(({ group }) => group)).toEqual(['clock', 'mail', 'mail']);
  const { nodes } = await json('status');
  const mail = { urgent: 5, 'mail*': 5 };
  const queuesOf = ({ node }: { node: string }) => nodes.find(({ id }: { id: string }) => id === node).queues;
  expect(started.map(queuesOf)).toEqual([{ default: 3 }, mail, mail]);

  const worked = await supervisor.logged(/Worked/, 3);
  expect(worked.map(({ pid }) => pid)).not.toContain(started[0].pid);
  expect(new Set(supervisor.logs(/Fired/).map(({ pid }) => pid))).toEqual(new Set([started[0].pid]));

  for (const index of [0, 1]) process.kill(started[index].pid, 'SIGKILL');
  const replacements = (await supervisor.logged(/Started/, 5)).slice(3);
  expect(replacements.map(({ group }) => group).sort()).toEqual(['clock', 'mail']);
  supervisor.child.kill('SIGTERM');
  expect(await supervisor.closed).toMatchObject({ code: 0, stderr: '' });
  expect(supervisor.logs(/Stopped/)).toHaveLength(3);
});

test.each([
  [['--max-memory', '2gb'], 3],
  [['--processes', '1'], 1],
])('with %j there are %i processes', async (flags, processes) => {
  const supervisor = project(withGroups(GROUPS)).launch('start', ...flags);
  expect(await supervisor.logged(/Supervising/)).toMatchObject([{ processes }]);
});

test('a group may only fire, and one with only a concurrency works every queue', async () => {
  const groups = '{ clock: { queues: [] }, workers: { concurrency: 2, scheduling: false } }';
  const supervisor = project(withGroups(groups, SCHEDULE)).launch('start');
  const [, worker] = await supervisor.logged(/Started/, 2);
  expect(new Set((await supervisor.logged(/Worked/, 2)).map(({ pid }) => pid))).toEqual(new Set([worker.pid]));
});

test('a CommonJS config has groups too, and is warned when none of them fires', async () => {
  const supervisor = project({
    'kaal.config.cjs': `module.exports = require('@kaal/core').createKaal();
      module.exports.register({ key: 'a', every: '1h', enqueue() {} });
      module.exports.processes = { workers: { scheduling: false, concurrency: 2 } };`,
  }).launch('start');
  expect(await supervisor.logged(/Started/)).toMatchObject([{ group: 'workers' }]);
  expect(supervisor.logs(/no schedule fires here/)).toHaveLength(1);
});

test.each([
  ['[{ count: 2 }]', /processes: expected groups by name/],
  ['{}', /add up to 0/],
  ['{ mail: { cuont: 2 } }', /'cuont' for group 'mail' of processes. Did you mean 'count'/],
  ["{ mail: { queues: ['a*b'] } }", /group 'mail' of processes: .*only at its end/],
  ['{ mail: { concurrency: 0 } }', /concurrency for group 'mail'/],
  ['{ mail: { queues: { mail: {} }, concurrency: 2 } }', /goes with a list of names/],
])('validate refuses the groups %s', async (groups, message) => {
  const { code, stderr } = await project(withGroups(groups, SCHEDULE)).run('validate');
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test('bad groups stop start, which says why once, and do not stop status', async () => {
  const { run } = project(withGroups('{ a: {}, b: { count: -1 } }'));
  const { code, stderr } = await run('start');
  expect([code, stderr.match(/count for group 'b'/g)?.length]).toEqual([1, 1]);
  expect(await run('status')).toMatchObject({ code: 0 });
});

test.each([
  ['a sibling', 2, "process.kill(process.pid, 'SIGKILL')"],
  ['the replacement', 1, 'process.exit(0)'],
])("%s ends a dead node's run long before its lease would lapse", async (_, count, die) => {
  const { launch, run, json } = project({
    'kaal.config.mjs': config(
      `kaal.register({ key: 'a', every: '30d', maxAttempts: 2, enqueue: () => ${die} });`,
      "leaseTtl: '1h'",
    ),
  });
  const supervisor = launch('start', '--processes', String(count));
  await supervisor.logged(/Started/, count);
  await run('trigger', 'a');
  await supervisor.logged(/Ended 1 attempt/, 2);
  await eventually(async () => expect((await json('runs')).items).toMatchObject([{ state: 'lost', attempt: 2 }]));
});
