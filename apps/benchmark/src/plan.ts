import type { Arena } from './arena';
import { type ContenderName, PEERS, type StoreName } from './contenders/contender';
import { sized } from './options';
import type { Measured } from './results';
import { blocked, distinctKeys, newcomer, parked } from './scenarios/backlogs';
import { burst } from './scenarios/burst';
import { idle } from './scenarios/growth';
import { callers, latency, medianThroughput, throughput } from './scenarios/jobs';
import { pages } from './scenarios/pages';
import { pickup } from './scenarios/pickup';
import { children, steps } from './scenarios/workflows';
import { median } from './statistics';

export type WorkName = Exclude<keyof Measured, 'store' | 'name'>;

type Entrants = (store: StoreName) => readonly ContenderName[];
/** With `combine`, it is measured in rounds. */
export type Scenario<Result> = readonly [
  Entrants,
  measure: (arena: Arena, name: ContenderName) => Promise<Result>,
  combine?: (rounds: readonly Result[]) => Result,
];

const ROUNDS = 5;

const withPeers: Entrants = (store) => ['Kaal', ...PEERS[store]];
const withRelease: Entrants = (store) => ['Kaal', 'Release', ...PEERS[store]];
const everywhere: Entrants = () => ['Kaal'];
const wherePeersAre: Entrants = (store) => (PEERS[store].length > 0 ? ['Kaal'] : []);

/** Who is measured on what, in the order in which it is done. */
export const PLAN: { readonly [Name in WorkName]: Scenario<NonNullable<Measured[Name]>> } = {
  burst10k: [withRelease, (arena, name) => burst(arena, name, { count: sized(10_000), rounds: 3 })],
  burst100: [withPeers, (arena, name) => burst(arena, name, { count: sized(100), rounds: 3 })],
  throughput: [withRelease, throughput, medianThroughput],
  callers: [withPeers, callers],
  latency: [(store) => (PEERS[store].length > 0 ? withPeers(store) : []), latency, median],
  pickup: [(store) => (store === 'redis' ? [] : ['Kaal']), pickup],
  steps: [(store) => (store === 'postgres' ? ['Kaal', 'DBOS'] : ['Kaal']), steps],
  children: [(store) => (store === 'redis' ? ['Kaal', 'BullMQ'] : ['Kaal']), children],
  blocked: [everywhere, blocked],
  newcomer: [wherePeersAre, newcomer],
  keys: [wherePeersAre, distinctKeys],
  parked: [wherePeersAre, parked],
  pages: [wherePeersAre, pages],
  mixed: [wherePeersAre, (arena) => burst(arena, 'Kaal', { count: sized(10_000), mixed: true })],
  alone: [wherePeersAre, (arena) => burst(arena, 'Kaal', { count: sized(10_000), rounds: 3, size: 1 })],
  burst100k: [wherePeersAre, (arena) => burst(arena, 'Kaal', { count: sized(100_000) })],
  alone100k: [wherePeersAre, (arena) => burst(arena, 'Kaal', { count: sized(100_000), size: 1 })],
  idle1k: [wherePeersAre, (arena) => idle(arena, sized(1_000))],
  idle1m: [wherePeersAre, (arena) => idle(arena, sized(1_000_000))],
};

export interface Task {
  readonly work: WorkName;
  readonly entrant: Measured;
  /** The results of this work and entrant so far. */
  readonly rounds: unknown[];
}

/** The entrants take turns round by round, so that a slow minute of the machine's falls on them alike. */
export function tasksOf(work: WorkName, all: readonly Measured[]): Task[] {
  const [entrants, , combine] = PLAN[work];
  const first = all.flatMap((entrant) =>
    entrants(entrant.store).includes(entrant.name) ? { work, entrant, rounds: [] } : [],
  );
  return Array.from({ length: combine ? ROUNDS : 1 }, () => first).flat();
}

const needsWholeMinute = ({ work, entrant }: Task): boolean =>
  entrant.name === 'Graphile Worker' && work.startsWith('burst');

/** The first task, except that one which waits for a whole minute goes when that is near, or last. */
export function nextTask(tasks: readonly Task[], now: number): Task | undefined {
  const untilMinute = 60_000 - (now % 60_000);
  const near = untilMinute > 12_000 && untilMinute < 28_000;
  return tasks.find((task) => needsWholeMinute(task) === near) ?? tasks[0];
}
