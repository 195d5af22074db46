import { createKaal, memoryBackend } from '@kaal/core';
import { Injectable, Scope } from '@nestjs/common';
import { Cron, Interval, ScheduleModule, SchedulerRegistry, Timeout } from '@nestjs/schedule';
import { CronJob } from 'cron';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { boot, context, moduleOf, service } from './app.fixture';
import { InjectKaal, KaalJob, KaalModule } from './index';

const MINUTELY = '* * * * *';
const keys = async (kaal) => (await kaal.schedules.list()).items.map(({ key }) => key);
const patiently = { timeout: 30_000 };

describe('@Cron', () => {
  test('its key is its name, else its class and method, and it is called once, on its instance, with nothing', async () => {
    const charge = vi.fn();
    const Billing = service('Billing', {
      charge: [Cron(MINUTELY), charge],
      dun: [Cron(MINUTELY, { name: 'dunning' })],
    });
    const { app, kaal, clock } = await boot({
      providers: [
        Billing,
        { provide: 'alias', useExisting: Billing },
        { provide: 'bare', useValue: Object.create(null) },
      ],
      controllers: [service('Reports', { send: [Cron(MINUTELY)] })],
    });
    await clock.advance('1m');
    expect(await keys(kaal)).toEqual(['Billing.charge', 'Reports.send', 'dunning']);
    expect(charge.mock.calls).toEqual([[]]);
    expect(charge.mock.contexts[0]).toBe(app.get(Billing));
  });

  test('a clash names both methods and their modules', async () => {
    const Billing = service('Billing', { charge: [Cron(MINUTELY)] });
    await expect(boot({ providers: [Billing], imports: [moduleOf('Shop', { providers: [Billing] })] })).rejects.toThrow(
      "Billing.charge in AppModule and Billing.charge in Shop both have the key 'Billing.charge'.",
    );
  });

  test('a bad expression names its method', async () => {
    const providers = [service('Billing', { charge: [Cron('0 25 * * *', { name: 'x', initialDelay: 5 })] })];
    await expect(boot({ providers })).rejects.toThrow(/^@Cron on Billing.charge: .*hour '25' is out of range/);
  });

  test("its zone is its own, else the timeZone setting, else the host's", async () => {
    vi.stubEnv('TZ', 'America/Chicago');
    onTestFinished(() => void vi.unstubAllEnvs());
    const providers = [service('S', { a: [Cron(MINUTELY)], b: [Cron(MINUTELY, { timeZone: 'Asia/Tokyo' })] })];
    const zones = async (options) =>
      (await (await boot({ providers }, options)).kaal.schedules.list()).items.map(({ timeZone }) => timeZone);
    expect(await zones({})).toEqual(['America/Chicago', 'Asia/Tokyo']);
    expect(await zones({ timeZone: 'Europe/Rome' })).toEqual(['Europe/Rome', 'Asia/Tokyo']);
  });

  test('disabled, waitForCompletion, initialDelay and a Date mean what they do in Nest', async () => {
    const calls = { disabled: 0, waits: 0, overlaps: 0, delayed: 0, once: 0 };
    const counted = (name: keyof typeof calls, cron: MethodDecorator) => ({
      [name]: [cron, () => ++calls[name] && /waits|overlaps/.test(name) && clock.sleep('90s')],
    });
    const methods = {
      ...counted('disabled', Cron(MINUTELY, { disabled: true })),
      ...counted('waits', Cron(MINUTELY, { waitForCompletion: true })),
      ...counted('overlaps', Cron(MINUTELY)),
      ...counted('delayed', Cron(MINUTELY, { initialDelay: 170_000 })),
      ...counted('once', Cron(new Date('2030-01-02T00:01:10.250Z'))),
    };
    const { clock } = await boot({ providers: [service('S', methods)] }, { shutdownTimeout: '1ms' });
    await clock.advance('4m');
    expect(calls).toEqual({ disabled: 0, waits: 2, overlaps: 4, delayed: 1, once: 1 });
  });

  test('after a stall it is called once, and the rest is recorded as missed', async () => {
    const call = vi.fn();
    const { clock, kaal } = await boot({ providers: [service('S', { a: [Cron('*/10 * * * * *'), call] })] });
    await clock.jump('1m');
    expect(call).toHaveBeenCalledTimes(1);
    expect((await kaal.runs.list({ state: 'missed' })).items).toHaveLength(1);
  });

  test("an error fails the run, and reaches Nest's logger", async () => {
    const fail = () => Promise.reject(new Error('card declined'));
    const { clock, kaal, lines } = await boot({ providers: [service('S', { a: [Cron(MINUTELY), fail] })] });
    await clock.advance('1m');
    expect((await kaal.runs.list({ state: 'failed' })).items).toHaveLength(1);
    expect(lines.join()).toContain('card declined');
  });

  test('on a request-scoped provider it is warned of, and a job there is refused', async () => {
    const scoped = (decorator) => {
      const type = service('PerRequest', { work: [decorator] });
      Injectable({ scope: Scope.REQUEST })(type);
      return boot({ providers: [type] });
    };
    expect((await scoped(Cron(MINUTELY))).lines.join()).toContain('@Cron on PerRequest.work will never fire');
    await expect(scoped(KaalJob('work'))).rejects.toThrow('@KaalJob on PerRequest.work cannot run');
  });
});

describe("Nest's own scheduler", () => {
  test('runs @Interval and @Timeout in each process, unless they are turned off', async () => {
    const [interval, timeout] = [vi.fn(), vi.fn()];
    const providers = [
      service('S', { a: [Interval('poll', 5), interval], b: [Timeout('warm', 1), timeout], c: [Cron(MINUTELY)] }),
    ];
    const backend = memoryBackend();
    await boot({ providers }, { backend });
    await boot({ providers }, { backend });
    await vi.waitFor(
      () => expect([new Set(interval.mock.contexts).size, timeout.mock.calls.length]).toEqual([2, 2]),
      patiently,
    );

    const { app, kaal } = await boot({ providers }, { intervals: false, timeouts: false, cronJobs: false });
    const registry = app.get(SchedulerRegistry);
    expect([registry.getIntervals(), registry.getTimeouts(), await keys(kaal)]).toEqual([[], [], []]);
  });

  test('has no @Cron in its registry, and says where they are', async () => {
    const { app, lines } = await boot({ providers: [service('S', { a: [Cron(MINUTELY, { name: 'sync' })] })] });
    const registry = app.get(SchedulerRegistry);
    expect(registry.getCronJobs().size).toBe(0);
    expect(() => registry.getCronJob('sync')).toThrow('Use kaal.schedules');
    const local = new CronJob(MINUTELY, () => {});
    registry.addCronJob('local', local);
    expect(registry.getCronJob('local')).toBe(local);
    expect(lines.join()).toContain("'local', like every job given to SchedulerRegistry.addCronJob");
  });

  test('may not fire @Cron as well, and neither may a second KaalModule', async () => {
    const nested = (module) => boot({ imports: [moduleOf('Library', { imports: [module] })] });
    await expect(nested(ScheduleModule.forRoot())).rejects.toThrow('ScheduleModule.forRoot() is still imported');
    await expect(nested(KaalModule.forRoot())).rejects.toThrow('imported twice');
  });
});

test('a job has its options and its injected providers, and is enqueued through the injected instance', async () => {
  const seen: unknown[] = [];
  function remind(payload, run) {
    seen.push([payload, run.attempt, this.kaal]);
    throw new Error('no');
  }
  const Mail = service('Mail', { remind: [KaalJob('remind', { maxAttempts: 2 }), remind] });
  InjectKaal()(Mail.prototype, 'kaal');
  const { app, kaal, clock } = await boot({ imports: [moduleOf('Feature', { providers: [Mail] })] });
  await app.get(Mail).kaal.enqueue('remind', 7);
  await clock.advance('10m');
  expect(seen).toEqual([1, 2].map((attempt) => [7, attempt, kaal]));
});

test("a job's method is debounced, sleeps between steps and gives a result, on a node with pools", async () => {
  async function index(payload, run) {
    await run.sleep('settle', '1m');
    run.logger.info('Indexing');
    return payload;
  }
  const Search = service('Search', { index: [KaalJob('index', { debounce: { delay: '5s' } }), index] });
  const options = { keep: '1h', logLines: 0, scheduling: false, queues: [{ names: ['def*'] }] };
  const { kaal, clock } = await boot({ providers: [Search] }, options);
  const { id } = await kaal.enqueue('index', 1);
  await kaal.enqueue('index', 2);
  await clock.advance('2m');
  expect(await kaal.runs.get(id)).toMatchObject({ state: 'succeeded', result: 2, logs: [] });
});

test('Kaal starts after every provider is ready, and has drained before the first is destroyed', async () => {
  const order: string[] = [];
  const Root = service('Root', {
    work: [
      KaalJob('work'),
      async function () {
        order.push('began');
        await vi.waitFor(() => expect(order.includes('closing') && !this.kaal.running).toBe(true), patiently);
        order.push('finished');
      },
    ],
  });
  InjectKaal()(Root.prototype, 'kaal');
  Object.assign(Root.prototype, {
    async onApplicationBootstrap() {
      order.push(`ready, running: ${this.kaal.running}`);
      await this.kaal.enqueue('work');
    },
    onModuleDestroy: () => order.push('destroyed'),
  });
  const { app } = await context({ imports: [KaalModule.forRoot()], providers: [Root] });
  await vi.waitFor(() => expect(order).toContain('began'), patiently);
  order.push('closing');
  await app.close();
  expect(order).toEqual(['ready, running: false', 'began', 'closing', 'finished', 'destroyed']);
});

test('forRootAsync takes its options from other providers', async () => {
  const Config = moduleOf('Config', { providers: [{ provide: 'name', useValue: 'shop' }], exports: ['name'] });
  const useFactory = async (namespace: string) => ({ namespace, database: 'file::memory:', startScheduler: false });
  const { kaal } = await context({
    imports: [KaalModule.forRootAsync({ imports: [Config], inject: ['name'], useFactory })],
  });
  expect([kaal.namespace, kaal.backend.name, kaal.running]).toEqual(['shop', 'sqlite', false]);
});

test.each([
  [{ reddis: 'x' }, "Did you mean 'redis'?"],
  [{ cronJobs: 'no' }, 'cronJobs for KaalModule: expected true or false'],
  ['redis://:secret@db', 'expected options such as { redis }, but got string.'],
  [createKaal(), 'Write { kaal: instance }'],
])('bad options are refused, case %#', async (options, message) => {
  await expect(context({ imports: [KaalModule.forRoot(options)] })).rejects.toThrow(message);
});
