import { expect, test } from 'vitest';
import type { Backend, Store } from '../../storage/contract';
import type { ExtendedStore } from '../../storage/extension';
import { memoryBackend } from '../../storage/memory';
import { backendConformance } from './index';

type Fault = (store: ExtendedStore) => Partial<ExtendedStore>;

function faulty(fault: Fault): Backend {
  const backend = memoryBackend();
  return {
    ...backend,
    open(context) {
      const store = backend.open(context) as ExtendedStore;
      const changed = fault(store);
      return new Proxy(store, {
        get: (_, method: keyof ExtendedStore) => changed[method] ?? store[method]?.bind(store),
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
const EXTENDED_MODEL = 'extension, model';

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
  [
    'records whatever the token',
    (store) => ({ record: async (writes) => store.record(await withCurrentTokens(store, writes)) }),
    ['extension, entries: a node that lost its lease', 'extension, children: a stale lease', EXTENDED_MODEL],
  ],
  [
    'ignores lines',
    (store) => ({ enqueue: (runs) => store.enqueue(runs.map(({ line: _, ...run }) => run)) }),
    [
      'extension, lines: runs start as they joined',
      'extension, races: runs that join lines',
      'extension, races: enqueues that debounce',
      EXTENDED_MODEL,
    ],
  ],
  [
    'never merges',
    (store) => ({
      enqueue: (runs) => store.enqueue(runs.map((run) => ({ ...run, ...(run.line && { line: { id: run.line.id } }) }))),
    }),
    ['extension, merges: the last run takes', EXTENDED_MODEL],
  ],
  [
    'ignores fairness',
    (store) => ({ enqueue: (runs) => store.enqueue(runs.map(({ fair: _, ...run }) => run)) }),
    ['extension, fairness: keys take turns', 'extension, fairness: a newcomer'],
  ],
  [
    'ignores sizes',
    (store) => ({
      claim: (claim) =>
        store
          .sizes()
          .then((sizes) => Promise.all([...sizes.keys()].map((id) => store.resize(id, null))))
          .then(() => store.claim(claim)),
    }),
    ['extension, sizes: a size governs', EXTENDED_MODEL],
  ],
  [
    'looks for a revising run before it takes any',
    (store) => ({
      async takeOutdated(jobs, lease, limit) {
        if ((await store.listRuns({ limit: 1001 })).some(({ revising }) => revising)) return [];
        return store.takeOutdated(
          new Map([...jobs].map(([job, { version }]) => [job, { version, inOrder: false }])),
          lease,
          limit,
        );
      },
    }),
    ['extension, races: of nodes that revise in order'],
  ],
  [
    'forgets a poke that came during a lease',
    (store) => ({
      async settle(outcomes) {
        const states = await store.settle(outcomes);
        for (const { id, waits, runAt } of outcomes) if (waits && runAt) await store.alter([id], { runAt });
        return states;
      },
    }),
    ['extension, signals: a poke during a lease', 'extension, races: last children', EXTENDED_MODEL],
  ],
  [
    'drops reports',
    (store) => ({ settle: (outcomes) => store.settle(outcomes.map(({ report: _, ...outcome }) => outcome)) }),
    ['extension, children: each way to end', EXTENDED_MODEL],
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
      start === MODEL || start === EXTENDED_MODEL
        ? { message: expect.stringMatching(/^Seed \d+, step \d+: /), cause: { code: 'ERR_ASSERTION' } }
        : { code: 'ERR_ASSERTION' },
    );
  },
);
