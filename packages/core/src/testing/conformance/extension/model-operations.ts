import type { Outcome, RunRecord } from '../../../model/runs/run-record';
import type { ExtendedStore, RunWrite } from '../../../storage/extension';
import { type Inputs, JOBS } from '../model-inputs';
import { call, OPERATIONS, type Operations, type State } from '../model-operations';
import { byBytes, FUTURE, HOUR, ids, newClaim, times } from '../samples';
import { GROUPS, LIMITS, NAMES, placing, runMaker, SIZED, terms, unrelated, version } from './model-inputs';

const held = (random: Inputs, { runs }: State, percent: number): RunRecord[] =>
  random.some(
    runs.filter(({ token }) => token !== null),
    percent,
  );
const tokenOf = (random: Inputs, run: RunRecord): string => (random.chance(92) && run.token) || random.id();
const entries = (random: Inputs) => new Map(random.some(NAMES, 40).map((name) => [name, `${random.below(9)}`]));
const some = (random: Inputs, { runs }: State, percent: number) => ids(unrelated(random.some(runs, percent)));

function ending(random: Inputs, run: RunRecord): Outcome {
  const base = { id: run.id, token: tokenOf(random, run), ...random.maybe(20, { details: `${random.below(9)}` }) };
  const waits = random.pick(['signal', 'children'] as const);
  if (run.revising) return { ...base, state: 'waiting', refund: true, waits };
  const stored = { ...base, ...random.maybe(25, { entries: entries(random) }) };
  if (random.chance(run.attached ? 70 : 25)) {
    return {
      ...stored,
      state: 'waiting',
      runAt: random.chance(70) ? FUTURE : random.time(),
      ...random.maybe(80, { waits }),
    };
  }
  return {
    ...stored,
    state: random.pick(['succeeded', 'succeeded', 'failed', 'lost'] as const),
    ...random.pick([{}, { forget: true }, { keep: random.ttl() }]),
    ...random.maybe(60, { report: `report ${random.below(9)}` }),
  };
}

function writing(random: Inputs, run: RunRecord, spawns: boolean): RunWrite {
  const write = { id: run.id, token: tokenOf(random, run), entries: entries(random).set('step', random.id()) };
  if (!spawns) return write;
  const [group, make] = [random.pick(GROUPS), runMaker(random)];
  const runs = times(1 + random.below(2), (index) => ({
    ...make(),
    hold: null,
    parent: run.id,
    report: { group, index },
  }));
  const children = { once: group, runs, expects: { group, count: runs.length } };
  return { ...write, entries: write.entries.set(group, ''), children };
}

const { renew, retry, prune } = OPERATIONS;

export const EXTENDED_OPERATIONS: Operations<ExtendedStore> = {
  ...(renew && retry && prune && { renew, retry, prune }),
  enqueue: [6, (random) => call(times(1 + random.below(3), runMaker(random)), (store, runs) => store.enqueue(runs))],
  claim: [
    8,
    (random) =>
      call(
        newClaim({
          lease: random.lease(),
          slots: new Map([['', random.chance(85) ? 0 : 2]]),
          otherSlots: 1 + random.below(3),
          jobs: new Set(random.some(JOBS, 90)),
          versions: new Map(random.some(JOBS, 70).map((job) => [job, version(random)])),
        }),
        async (store, claim) =>
          (await store.claim(claim)).runs.toSorted((a, b) => byBytes(a.draft ? '' : a.queue, b.draft ? '' : b.queue)),
      ),
  ],
  // One outcome to a call: whether a run can take a merge in the call that ends its own revision is left open.
  revise: [
    6,
    (random) => {
      const job = random.chance(70) ? 'job' : 'other';
      const wanted = { version: version(random), inOrder: random.chance(50) };
      const changes = times(2 + random.below(8), () => ({
        terms: terms(random, job),
        revision: { version: wanted.version, ...placing(random, job) },
      }));
      const input = { job, wanted, changes, lease: random.lease(), settles: random.chance(90) };
      return call(input, async (store, { lease, settles }) => {
        const taken = await store.takeOutdated(new Map([[job, wanted]]), lease, changes.length);
        for (const [i, { id }] of settles ? taken.entries() : []) {
          await store.settle([{ id, token: lease.token, state: 'waiting', refund: true, ...changes[i] }]);
        }
        return taken;
      });
    },
  ],
  settle: [
    8,
    (random, state) =>
      call(
        unrelated(held(random, state, 60)).map((run) => ending(random, run)),
        (store, outcomes) => store.settle(outcomes),
      ),
  ],
  // One write of a call has children, since its writes may apply in any order.
  record: [
    4,
    (random, state) =>
      call(
        held(random, state, 40)
          .filter(({ revising }) => !revising)
          .map((run, i) => writing(random, run, i === 0 && random.chance(75))),
        (store, writes) => store.record(writes),
      ),
  ],
  signal: [
    3,
    (random, { runs }) => {
      const likely = runs.filter(({ waits, token }) => waits || token || random.chance(10));
      const input = { id: random.pick([...ids(likely), random.id()]), name: random.pick(NAMES), data: random.id() };
      return call(input, (store, { id, name, data }) => store.signal(id, name, data));
    },
  ],
  alter: [
    2,
    (random, state) =>
      call(
        { chosen: some(random, state, 15), change: random.chance(70) ? { runAt: random.time() } : { lose: 'Lost.' } },
        (store, { chosen, change }) => store.alter(chosen, change),
      ),
  ],
  cancel: [2, (random, state) => call(some(random, state, 10), (store, chosen) => store.amend('cancel', chosen))],
  discard: [2, (random, state) => call(some(random, state, 12), (store, chosen) => store.amend('discard', chosen))],
  resize: [
    2,
    (random) => {
      const { id, window } = random.pick(SIZED);
      const max = 1 + random.below(window === HOUR ? 12 : 4);
      const size = random.chance(75) ? { max, window, label: random.id() } : null;
      return call({ id, size }, (store) => store.resize(id, size));
    },
  ],
  full: [1, (random) => call(random.some(LIMITS, 50), (store, limits) => store.full(limits))],
  listRuns: [
    1,
    (random, { runs }) =>
      call(
        { parent: random.pick([...runs.flatMap(({ parent }) => parent ?? []), random.id()]), limit: 3 },
        (store, query) => store.listRuns(query),
      ),
  ],
};
