import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createKaal, type Duration, inThread, type JobHandler, type KaalEvents } from '../index';

const HANDLER = new URL('./fixtures/handler.mjs', import.meta.url);

async function started(handler: JobHandler<string> = inThread(HANDLER), shutdownTimeout: Duration = '1ms') {
  const lines: (Record<string, unknown> & { message: string })[] = [];
  const log = (fields: object, message: string) => void lines.push({ ...fields, message });
  const kaal = createKaal({ logger: { debug() {}, info: log, warn: log, error: log }, shutdownTimeout });
  const job = kaal.job('work', handler, { maxAttempts: 1 });
  onTestFinished(() => kaal.stop());
  await kaal.start();
  const said = (message: string) => lines.filter((line) => line.message === message);
  const heard = (message: string, count = 1) =>
    vi.waitUntil(() => said(message).length >= count && said(message), { timeout: 30_000 });
  const next = (event: 'succeeded' | 'failed' | 'cancelled') =>
    new Promise<KaalEvents[typeof event]['run']>((resolve) => kaal.on(event, ({ run }) => resolve(run)));
  return { kaal, job, said, heard, next };
}

test('runs share a bounded pool, and have their fields, their logger and their result', async () => {
  const handler = inThread<string, { threadId: number }>(fileURLToPath(HANDLER), { threads: 2 });
  const results: number[] = [];
  const { job, heard } = await started(async (act, run) => results.push((await handler(act, run)).threadId));
  const runs = await job.enqueueMany(Array.from({ length: 8 }, () => ({ payload: 'report' })));
  await vi.waitUntil(() => results.length === 8, { timeout: 30_000 });
  expect(new Set(results).size).toBe(2);
  expect(results).not.toContain(0);
  const year = runs[0]?.fireTime.getUTCFullYear();
  expect(await heard('Here')).toContainEqual(expect.objectContaining({ id: runs[0]?.id, job: 'work', year }));
  expect((await heard('Odd'))[0]?.fields).toContain('callback');
  expect((await heard('Logged'))[0]?.err).toMatchObject({ code: 'E_LOGGED' });
});

test('a timeout ends an endless loop, and the next run gets its place', async () => {
  const { job, next, heard } = await started();
  await job.enqueue('report');
  await heard('Here');
  const failed = next('failed');
  await job.enqueueMany([{ payload: 'spin', timeout: '1s' }, { payload: 'report' }]);
  expect((await failed).errors).toMatchObject([{ code: 'TIMEOUT' }]);
  await heard('Here', 2);
});

test('a busy loop sees its signal, and a run that is cancelled while it waits for a thread never begins', async () => {
  const { kaal, job, next, heard, said } = await started();
  const [busy, waiting] = await job.enqueueMany([{ payload: 'watch' }, { payload: 'spin' }]);
  await heard('Spinning');
  await Promise.all([next('cancelled'), kaal.runs.cancel(String(waiting?.id))]);
  await kaal.runs.cancel(String(busy?.id));
  await heard('Saw CANCELLED');
  await Promise.all([next('succeeded'), job.enqueue('unclonable')]);
  expect(said('Spinning')).toHaveLength(1);
});

test('a busy loop sees that its node is stopping, and ends well', async () => {
  const { kaal, job, next, heard } = await started(inThread(HANDLER), '1m');
  await job.enqueue('untilStop');
  await heard('Spinning');
  const [run] = await Promise.all([Promise.race([next('succeeded'), next('failed')]), kaal.stop()]);
  expect(run.state).toBe('succeeded');
});

test.each([
  ['throw', { name: 'WidthError', code: 'E_WIDTH', stack: expect.stringContaining('handler.mjs') }],
  ['crash', { message: 'Too wide' }],
  ['exit', { message: expect.stringContaining('exited with code 3') }],
  ['extra', { message: 'run.extra is not available in a worker thread.' }],
])('%s fails the attempt, and spares the next run', async (act, error) => {
  const handler = inThread(HANDLER);
  const { job, next } = await started((payload, run) => handler(payload, Object.assign({ extra: 1 }, run)));
  const ended = Promise.all([next('failed'), next('succeeded')]);
  await job.enqueueMany([{ payload: act }, { payload: 'report' }]);
  expect((await ended)[0].errors).toMatchObject([error]);
});

test('snooze and fail decide how the run ends', async () => {
  const { kaal, job, next } = await started();
  const failed = next('failed');
  const [snoozed] = await job.enqueueMany([{ payload: 'snooze' }, { payload: 'fail', maxAttempts: 5 }]);
  expect(await failed).toMatchObject({ attempt: 1, errors: [{ message: 'For good' }] });
  expect(await kaal.runs.get(String(snoozed?.id))).toMatchObject({ state: 'waiting', attempt: 0 });
});

test.each([
  [new URL('./absent.mjs', HANDLER), /absent\.mjs could not be loaded/],
  [new URL('../../../dist/backend.js', HANDLER), /must have the handler as its default export/],
])('a bad module is named (%#)', async (module, message) => {
  const { job, next } = await started(inThread(module));
  const [run] = await Promise.all([next('failed'), job.enqueue('report')]);
  expect(run.errors[0]?.message).toMatch(message);
});

test('bad arguments are refused at once', () => {
  expect(() => inThread('./resize.js')).toThrow(/a file: URL.*or an absolute path/);
  expect(() => inThread(HANDLER, { threads: 0 })).toThrow('threads for inThread()');
});

test('after stop(), neither an idle thread nor an endless loop keeps the process alive', async ({ signal }) => {
  const script = `
    import { createKaal, inThread } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url))};
    const info = (_, message) => message === 'Spinning' && kaal.stop().then(() => console.log('stopped'));
    const kaal = createKaal({ logger: { debug() {}, info, warn() {}, error() {} }, shutdownTimeout: '1ms' });
    const job = kaal.job('work', inThread(${JSON.stringify(HANDLER)}, { threads: 2 }));
    await job.enqueueMany([{ payload: 'report' }, { payload: 'spin' }]);
    await kaal.start();`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], { signal });
  expect(stdout).toBe('stopped\n');
});
