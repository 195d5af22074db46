import { expect, test } from 'vitest';
import { systemClock } from '../../basics/clock';
import { creation, firing, limit, newClaim, newLease, newRun, PAST, times } from '../../testing/conformance/samples';
import { addRun, addRuns, finish, start, take, takeExactly } from '../../testing/conformance/steps';
import { type Notification, RECEIPT_TTL } from '../contract';
import { memoryBackend } from './index';

const contextAt = (now: () => number) => ({ namespace: 'test', clock: { ...systemClock, now }, timeout: 1000 });

function setUp() {
  const time = { now: PAST + 1000 };
  const backend = memoryBackend();
  const context = contextAt(() => time.now);
  return { time, backend, context, store: backend.open(context) };
}

test("the clock is the one given, or else the first store's", async () => {
  const given = memoryBackend({ clock: contextAt(() => 1.5).clock });
  expect(await given.open(contextAt(() => 2)).now()).toBe(1);
  const { backend, time } = setUp();
  expect(await backend.open(contextAt(() => 2)).now()).toBe(time.now);
});

test('a transaction is refused', async () => {
  await expect(setUp().store.enqueue([newRun()], {})).rejects.toMatchObject({ code: 'UNSUPPORTED' });
});

test('a run is no longer due once the clock is set back', async () => {
  const { store, time } = setUp();
  const run = await addRun(store, { runAt: time.now });
  await takeExactly(store, [], { otherSlots: 0 });
  time.now--;
  expect(await store.claim(newClaim())).toEqual({ runs: [], nextAt: run.runAt });
  time.now++;
  await takeExactly(store, [run]);
});

test('a receipt lasts for its ttl', async () => {
  const { store, time } = setUp();
  const run = await addRun(store);
  await store.amend('discard', [run.id]);
  time.now += RECEIPT_TTL - 1;
  await store.enqueue([run]);
  await takeExactly(store, []);
  time.now++;
  await store.enqueue([run]);
  await takeExactly(store, [run]);
});

test('every store of the namespace is notified, until it closes', async () => {
  const { store, backend, context } = setUp();
  const heard: Notification[] = [];
  const listener = backend.open(context);
  await listener.subscribe((notification) => heard.push(notification));
  await backend.open({ ...context, namespace: 'other' }).subscribe((notification) => heard.push(notification));
  const end = await store.subscribe((notification) => heard.push(notification));
  await end();

  const write = creation('a');
  await store.writeSchedules([write]);
  await store.fire([firing(write, { leases: 1 })], newLease());
  expect(heard.splice(0)).toEqual(['schedules']);
  const run = await start(store, { limits: [limit('a', 1)] });
  await store.amend('cancel', [run.id]);
  await finish(store, [run], { state: 'failed' });
  await store.amend('retry', [run.id]);
  expect(heard.splice(0)).toEqual(['runs', 'cancel', 'runs', 'runs']);
  await store.pauseQueue('default', true);
  await store.pauseQueue('default', false);
  await listener.close();
  await addRun(store);
  expect(heard).toEqual(['runs']);
});

test('a backlog under two limits that close in turn drains in order', async () => {
  const { store, time } = setUp();
  const runs = times(5000, (i) => newRun({ limits: [limit(`own${i}`, 1), limit('all', 2), limit('rate', 3, 10)] }));
  await addRuns(store, runs);
  const order: string[] = [];
  while (order.length < runs.length) {
    const taken = await take(store);
    await finish(store, taken, { forget: true });
    order.push(...taken.map(({ id }) => id));
    if (taken.length === 0) time.now += 10;
  }
  expect(order).toEqual(runs.map(({ id }) => id));
  expect(time.now).toBe(PAST + 1000 + 1666 * 10);
});
