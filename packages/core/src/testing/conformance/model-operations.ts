import type { Outcome, RunRecord } from '../../model/runs/run-record';
import type { ScheduleRecord } from '../../model/schedules/schedule-record';
import type { Store } from '../../storage/contract';
import { type Inputs, JOBS, KEYS, QUEUES } from './model-inputs';
import { byBytes, FUTURE, HOUR, ids, PAST, times } from './samples';

export interface State {
  readonly schedules: readonly ScheduleRecord[];
  readonly runs: readonly RunRecord[];
}

/** One call, which gives only as much of its result as the contract settles. */
export interface Operation<S = Store> {
  readonly input: unknown;
  readonly apply: (store: S) => Promise<unknown>;
}

/** Each with its weight. */
export type Operations<S = Store> = Readonly<
  Record<string, readonly [number, (random: Inputs, state: State) => Operation<S>]>
>;

export const call = <T, S = Store>(input: T, apply: (store: S, input: T) => Promise<unknown>): Operation<S> => ({
  input,
  apply: (store) => apply(store, input),
});

export const inIdOrder = <T extends { readonly id: string }>(items: T[]): T[] =>
  items.toSorted((a, b) => byBytes(a.id, b.id));

function revisionOf(random: Inputs, { schedules }: State, key: string): string | null {
  return random.chance(85)
    ? (schedules.find((one) => one.key === key)?.revision ?? null)
    : random.pick([null, random.id()]);
}

function leases(random: Inputs, { runs }: State): { run: RunRecord; id: string; token: string }[] {
  return random
    .some(
      runs.filter((run) => run.token !== null || random.chance(3)),
      60,
    )
    .map((run) => ({ run, id: run.id, token: (random.chance(85) && run.token) || random.id() }));
}

export const OPERATIONS: Operations = {
  writeSchedules: [
    3,
    (random, state) =>
      call(
        random.some(KEYS, 35).map((key) => ({
          key,
          expected: revisionOf(random, state, key),
          revision: random.id(),
          body: random.chance(85) ? random.body() : null,
          runs: times(random.below(2), () => random.run(key)),
        })),
        (store, writes) => store.writeSchedules(writes),
      ),
  ],
  fire: [
    4,
    (random, state) => {
      const firings = random.some(KEYS, 35).map((key) => {
        const leased = times(random.below(2), () => ({
          ...random.run(key),
          state: 'waiting' as const,
          runAt: PAST,
          draft: false,
          limits: [],
          hold: null,
        }));
        return {
          key,
          expected: revisionOf(random, state, key) ?? random.id(),
          revision: random.id(),
          cursor: random.time(),
          nextAt: random.chance(15) ? null : random.time(),
          runs: [...leased, ...times(random.below(2), () => random.run(key))],
          leases: leased.length,
        };
      });
      return call({ firings, lease: random.lease() }, (store, { lease }) => store.fire(firings, lease));
    },
  ],
  enqueue: [
    5,
    (random) =>
      call(
        times(random.below(5), () => random.run(random.chance(25) ? random.pick(KEYS) : null)),
        async (store, runs) => [await store.enqueue(runs), runs.length === 2 && (await store.enqueue(runs))],
      ),
  ],
  claim: [
    7,
    (random) =>
      call(
        {
          lease: random.lease(),
          slots: new Map(random.some(['', ...QUEUES], 40).map((queue) => [queue, random.below(4)])),
          otherSlots: random.below(5),
          jobs: new Set(random.some(JOBS, 80)),
          callbacks: new Set(random.some(KEYS, 70)),
          shares: new Map(
            random
              .some(QUEUES, 40)
              .map((queue) => [
                queue,
                { max: 1 + random.below(2), held: new Map(random.some(KEYS, 30).map((key) => [key, 1])) },
              ]),
          ),
          otherShare: 1 + random.below(2),
        },
        async (store, claim) =>
          (await store.claim(claim)).runs.toSorted((a, b) => byBytes(a.draft ? '' : a.queue, b.draft ? '' : b.queue)),
      ),
  ],
  renew: [
    2,
    (random, state) =>
      call(
        { held: leases(random, state).map(({ id, token }) => ({ id, token })), ttl: random.ttl() },
        (store, { held, ttl }) => store.renew(held, ttl),
      ),
  ],
  settle: [
    6,
    (random, state) =>
      call(
        leases(random, state).map(
          ({ run, id, token }): Outcome =>
            run.draft && random.chance(70)
              ? { id, token, state: 'waiting', refund: true, terms: random.terms() }
              : {
                  id,
                  token,
                  state: random.pick([
                    'waiting',
                    'waiting',
                    'succeeded',
                    'succeeded',
                    'failed',
                    'lost',
                    'cancelled',
                  ] as const),
                  ...random.maybe(20, { ifLapsed: true }),
                  ...random.maybe(15, { refund: true }),
                  ...random.maybe(30, { runAt: random.time() }),
                  ...random.maybe(30, { errors: `[${random.below(9)}]` }),
                  ...random.maybe(20, { reason: 'Ended.' }),
                  ...random.maybe(60, { forget: true }),
                },
        ),
        (store, outcomes) => store.settle(outcomes),
      ),
  ],
  cancel: [2, (random, { runs }) => call(ids(random.some(runs, 10)), (store, some) => store.amend('cancel', some))],
  discard: [2, (random, { runs }) => call(ids(random.some(runs, 15)), (store, some) => store.amend('discard', some))],
  // One at a time: the runs of a batch need not be given the same time, and their times decide their order.
  retry: [
    2,
    (random, { runs }) =>
      call(
        ids(
          random
            .some(
              runs.filter((run) => run.finishedAt !== null),
              50,
            )
            .slice(0, 1),
        ),
        (store, some) => store.amend('retry', some),
      ),
  ],
  prune: [1, (random) => call(random.pick([PAST, FUTURE, FUTURE]), (store, before) => store.prune(before, 1000))],
  pauseQueue: [
    1,
    (random) =>
      call({ queue: random.pick(QUEUES), paused: random.chance(35) }, (store, { queue, paused }) =>
        store.pauseQueue(queue, paused),
      ),
  ],
  post: [
    1,
    (random) =>
      call(
        { id: random.pick(['a', 'A']), data: random.id(), ttl: random.pick([0, 1, HOUR, HOUR]) },
        (store, { id, data, ttl }) => store.post('node', id, data, ttl),
      ),
  ],
  listSchedules: [
    2,
    (random) =>
      call(
        {
          ...random.maybe(30, { source: random.body().source }),
          ...random.maybe(40, { overdue: true as const }),
          ...random.maybe(25, { prefix: random.pick(KEYS) }),
          ...random.maybe(25, { after: random.pick(KEYS) }),
          limit: 1 + random.below(6),
        },
        (store, query) => store.listSchedules(query),
      ),
  ],
  dueSchedules: [
    2,
    (random) =>
      call(
        {
          until: random.time(),
          ...random.maybe(40, { after: { nextAt: PAST, key: random.pick(KEYS) } }),
          limit: 1 + random.below(6),
        },
        async (store, query) => {
          const { schedules, laterAt } = await store.dueSchedules(query);
          const due = schedules.map(({ key, revision, source, definition, cursor, nextAt }) => [
            key,
            revision,
            source,
            definition,
            cursor,
            nextAt,
          ]);
          return [due, due.length < query.limit && laterAt];
        },
      ),
  ],
  listRuns: [
    3,
    (random) =>
      call(
        {
          ...random.maybe(30, { key: random.pick(KEYS) }),
          ...random.maybe(25, { job: random.pick(JOBS) }),
          ...random.maybe(25, { queue: random.pick(QUEUES) }),
          ...random.maybe(15, { node: random.lease().node }),
          ...random.maybe(40, {
            states: random.some(['waiting', 'running', 'succeeded', 'failed', 'cancelled', 'skipped'] as const, 50),
          }),
          ...random.maybe(25, { from: random.id().slice(0, 2) }),
          ...random.maybe(25, { before: random.id() }),
          limit: 1 + random.below(10),
        },
        (store, query) => store.listRuns(query),
      ),
  ],
  getRuns: [
    1,
    (random, { runs }) =>
      call([random.id(), ...ids(random.some(runs, 30))], async (store, some) => inIdOrder(await store.getRuns(some))),
  ],
  getSchedules: [
    1,
    (random) =>
      call(random.some(KEYS, 50), async (store, some) =>
        (await store.getSchedules(some)).toSorted((a, b) => byBytes(a.key, b.key)),
      ),
  ],
};
