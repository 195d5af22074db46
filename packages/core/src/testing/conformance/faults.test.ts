import { expect, test } from 'vitest';
import type { Backend, Store } from '../../storage/contract';
import { memoryBackend } from '../../storage/memory';
import { backendConformance } from './index';

type Fault = (store: Store) => Partial<Store>;

function faulty(fault: Fault): Backend {
  const backend = memoryBackend();
  return {
    ...backend,
    open(context) {
      const store = backend.open(context);
      const changed = fault(store);
      return new Proxy(store, {
        get: (_, method: keyof Store) => changed[method] ?? store[method]?.bind(store),
      });
    },
  };
}

const revisionOf = async (store: Store, key: string) => (await store.getSchedules([key]))[0]?.revision;

const withCurrentTokens = <T extends { id: string; token: string }>(store: Store, items: readonly T[]) =>
  Promise.all(
    items.map(async (item) => ({ ...item, token: (await store.getRuns([item.id]))[0]?.token ?? item.token })),
  );

const MODEL = 'model: random operations';

const FAULTS: [name: string, fault: Fault, caughtBy: string[]][] = [
  [
    'fires whatever the revision',
    (store) => ({
      async fire(firings, lease) {
        const current = firings.map(async (one) => ({ ...one, expected: (await revisionOf(store, one.key)) ?? '' }));
        return store.fire(await Promise.all(current), lease);
      },
    }),
    ['fire: an occurrence fires once', 'fire: a schedule that changed and changed back', MODEL],
  ],
  [
    'checks the revision, but not in the same step as it fires',
    (store) => ({
      async fire(firings, lease) {
        const read = await Promise.all(firings.map(({ key }) => revisionOf(store, key)));
        const current = firings.filter(({ expected }, i) => expected === read[i]);
        const fired = await store.fire(current, lease);
        await store.enqueue(current.filter(({ key }) => !fired.keys.has(key)).flatMap(({ runs }) => runs));
        return fired;
      },
    }),
    ['races: each occurrence is fired by one node'],
  ],
  [
    'writes whatever the revision',
    (store) => ({
      async writeSchedules(writes) {
        const current = writes.map(async (one) => ({ ...one, expected: (await revisionOf(store, one.key)) ?? null }));
        return store.writeSchedules(await Promise.all(current));
      },
    }),
    ['schedules: a write from a stale read', MODEL],
  ],
  [
    'fires early',
    (store) => ({
      fire: (firings, lease) =>
        store.fire(
          firings.map((one) => ({ ...one, cursor: 0 })),
          lease,
        ),
    }),
    ['fire: nothing fires before its time'],
  ],
  [
    'settles whatever the token',
    (store) => ({ settle: async (outcomes) => store.settle(await withCurrentTokens(store, outcomes)) }),
    ['leases: a node that lost its lease', MODEL],
  ],
  [
    'renews whatever the token',
    (store) => ({ renew: async (leases, ttl) => store.renew(await withCurrentTokens(store, leases), ttl) }),
    ['leases: a node that lost its lease', MODEL],
  ],
  [
    'takes away a lease that has not lapsed',
    (store) => ({ settle: (outcomes) => store.settle(outcomes.map((one) => ({ ...one, ifLapsed: false }))) }),
    ['leases: a lease that was renewed', 'races: a lapsed lease', MODEL],
  ],
  [
    'overshoots limits by one',
    (store) => ({
      enqueue: (runs) =>
        store.enqueue(runs.map((run) => ({ ...run, limits: run.limits.map((one) => ({ ...one, max: one.max + 1 })) }))),
    }),
    [
      'limits: a concurrency limit admits',
      'limits: a rate limit counts',
      'races: concurrency limits',
      'races: nodes that reach a new limit',
    ],
  ],
  [
    'ignores holds',
    (store) => ({ enqueue: (runs) => store.enqueue(runs.map((run) => ({ ...run, hold: null }))) }),
    ['enqueue: a duplicate names its holder', 'races: one run takes each hold', MODEL],
  ],
  [
    'ignores shares',
    (store) => ({ claim: (claim) => store.claim({ ...claim, shares: new Map(), otherShare: 1000 }) }),
    ['claim: a schedule holds no more than its share', MODEL],
  ],
  [
    'looks for a notice before it posts',
    (store) => ({
      async post(kind, id, data, ttl) {
        const existed = (await store.notices(kind)).some((notice) => notice.id === id);
        await store.post(kind, id, data, ttl);
        return existed;
      },
    }),
    ['races: one node is first to post'],
  ],
];

test.each(FAULTS.flatMap(([name, fault, caughtBy]) => caughtBy.map((start) => [name, start, fault] as const)))(
  "a backend that %s fails '%s'",
  async (_, start, fault) => {
    const backend = faulty(fault);
    const cases = backendConformance(() => backend).filter(({ name }) => name.startsWith(start));
    await expect(async () => {
      for (const { run } of cases) await run();
    }).rejects.toMatchObject(
      start === MODEL
        ? { message: expect.stringMatching(/^Seed \d+, step \d+: /), cause: { code: 'ERR_ASSERTION' } }
        : { code: 'ERR_ASSERTION' },
    );
  },
);
