import { randomUUID } from 'node:crypto';
import { internalsOf } from '@kaal/core/internal';
import { afterEach, expect, test, vi } from 'vitest';
import * as edge from './edge';
import * as node from './index';

afterEach(() => void vi.unstubAllEnvs());

const yearly = { cron: '@yearly', lookback: '400d' };
const app = (options = {}) => {
  const namespace = randomUUID();
  return (setup, more = {}) => node.defineKaal({ namespace, logger: false, ...options, ...more }, setup);
};

test('in production the setup runs once, on first use, however often it is evaluated', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const [evaluate, setup] = [app(), vi.fn()];
  const first = evaluate(setup);
  await Promise.resolve();
  expect(setup).not.toHaveBeenCalled();
  expect(first.getKaal()).toBe(evaluate(setup).getKaal());
  expect(setup).toHaveBeenCalledOnce();
});

test('in development an edit replaces schedules, jobs and hooks, and a stale copy does not undo it', async () => {
  const [evaluate, seen] = [app(), []];
  const version = (name) =>
    evaluate(
      (kaal) => {
        kaal.register({ key: 'kept', ...yearly, job: 'work' });
        kaal.register({ key: name, ...yearly, enqueue: () => seen.push(`${name} schedule`) });
        kaal.around((run, next) => {
          if (run.key === 'kept') seen.push(`${name} hook`);
          return next();
        });
      },
      { jobs: { work: () => seen.push(`${name} job`) } },
    );
  const stale = version('old');
  const kaal = stale.getKaal();
  version('new');
  await Promise.resolve();
  await kaal.tick();
  expect(seen.sort()).toEqual(['new hook', 'new job', 'new schedule']);
  expect(stale.getKaal()).toBe(kaal);
  expect(internalsOf(kaal).scheduleCount).toBe(2);
});

test('a setup that throws fails every use until it is mended', async () => {
  const evaluate = app();
  const broken = evaluate((kaal) => kaal.register({ key: 'a', cron: '61 * * * *', enqueue() {} }));
  expect(broken.getKaal).toThrow('61');
  await expect(broken.register()).rejects.toThrow('61');
  expect(evaluate(() => {}).getKaal()).toBe(broken.getKaal());
});

test('a tick waits for an asynchronous setup', async () => {
  const { getKaal } = app()(async (kaal) => {
    await new Promise(setImmediate);
    kaal.register({ key: 'late', ...yearly, enqueue() {} });
  });
  expect(await getKaal().tick()).toMatchObject({ succeeded: 1 });
});

test('during next build nothing is set up, started or ticked', async () => {
  vi.stubEnv('NEXT_PHASE', 'phase-production-build');
  const setup = vi.fn();
  const { register, handlers } = app({ startScheduler: true, routes: { authorize: () => true } })(setup);
  await register();
  expect((await handlers.GET(new Request('http://localhost/kaal/tick'))).status).toBe(503);
  expect(setup).not.toHaveBeenCalled();
});

test('the edge runtime has the same exports, where declaring does nothing and using throws', async () => {
  expect(Object.keys(edge).sort()).toEqual(Object.keys(node).sort());
  const kaal = edge.createKaal({ backend: edge.sqlBackend('postgres://127.0.0.1/shop') });
  const job = kaal.job('work', () => {});
  const { register, getKaal } = edge.defineKaal({ kaal }, expect.unreachable);
  await register();
  for (const use of [getKaal, job.enqueue, () => kaal.start()]) expect(use).toThrow('Node.js runtime');
});
