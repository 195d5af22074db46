import { digest } from '../../basics/ids';
import { readDetails } from '../../model/runs/details';
import type { Entries } from '../../model/runs/extended-record';
import { keepsOthersOut } from '../../model/runs/overlap';
import type { RunRecord } from '../../model/runs/run-record';
import type { Parts } from '../../node/parts';
import { BATCH_ITEMS, inBatches } from '../../storage/call-size';

type Needs = Parts<'settings' | 'connection'>;

// A parked run counts towards no limit, yet keeps its schedule's `overlap`. So before it parks it leaves a notice of its
// schedule, and the other runs of such a schedule look for it before they start.
const PARKED_NOTICE = 'parked';
const YEAR = 365 * 86_400_000;
const READ_TOGETHER = 20;

export async function announceParking({ connection }: Needs, key: string, until: number): Promise<void> {
  const ttl = Math.min(Math.max(0, until - connection.time.now()), 99 * YEAR) + YEAR;
  await connection.store.post(PARKED_NOTICE, digest(key), '', ttl);
}

/** Whether something must be read before the run's handler is called. */
export function needsPreparing({ connection }: Needs, run: RunRecord): boolean {
  return run.attached !== undefined || (connection.extended && keepsOthersOut(run));
}

export interface Prepared {
  readonly entries: ReadonlyMap<string, Entries>;
  /** The runs that must let a parked run of their schedule end first. */
  readonly yielding: ReadonlySet<string>;
}

export async function prepareRuns(parts: Needs, runs: readonly RunRecord[]): Promise<Prepared> {
  const { store } = parts.connection;
  const attached = runs.flatMap((run) => (run.attached ? [run.id] : []));
  const reads = [...inBatches(attached, undefined, READ_TOGETHER)].map((ids) => store.entries(ids));
  const [yielding, ...found] = await Promise.all([findYielding(parts, runs.filter(keepsOthersOut)), ...reads]);
  return { entries: new Map(found.flatMap((some) => [...some])), yielding };
}

async function findYielding({ connection }: Needs, runs: readonly RunRecord[]): Promise<Set<string>> {
  const yielding = new Set<string>();
  const unparked = runs.filter((run) => !readDetails(run.details).parked);
  if (unparked.length === 0) return yielding;
  const announced = new Set((await connection.store.notices(PARKED_NOTICE)).map(({ id }) => id));
  for (const { id, key } of unparked) {
    if (key === null || !announced.has(digest(key))) continue;
    let before: string | undefined;
    do {
      const others = await connection.store.listRuns({
        key,
        states: ['waiting', 'running'],
        before,
        limit: BATCH_ITEMS,
      });
      // Those that yielded earlier keep their order.
      const ahead = (other: RunRecord): boolean => other.id < id && other.attempt === 0 && other.startedAt !== null;
      if (others.some((other) => ahead(other) || readDetails(other.details).parked)) yielding.add(id);
      before = others[BATCH_ITEMS - 1]?.id;
    } while (before !== undefined);
  }
  return yielding;
}
