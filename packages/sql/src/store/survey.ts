import type { Claim } from '@kaal/core/backend';
import { byBytes, type Lane, pastGates, readLane } from '../format/lanes';
import { ENTRIES, PAUSED_QUEUES, RUNS } from '../format/tables';
import { EARLIEST } from '../query/dialect';
import { numberOf, type Session, textOf } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { distinct, step } from './distinct';
import { RESIZES } from './sizes';

const { ready, delayed } = RUNS.indexes;

export interface SeenLane extends Lane {
  /** Whether it has runs of its own, and runs at gates. */
  occupied: boolean;
  gated: boolean;
}

export interface Survey {
  readonly now: number;
  readonly wakeAt: number | null;
  /** In the order of their queues' names. */
  readonly lanes: readonly SeenLane[];
  /** The lanes in which a node of format 1 has left runs. */
  readonly strays: readonly string[];
  readonly paused: ReadonlySet<string>;
  readonly resizes: number;
}

/** When the first delayed run falls due. */
export const firstWake = (db: Session): SQL =>
  sql`(select wake_at from ${db.scan(RUNS, delayed)} and wake_at >= ${EARLIEST} order by wake_at limit 1)`;

/** What there is to claim from. It is one statement unless several lanes are long. */
export async function survey(db: Session): Promise<Survey> {
  const lastLane = sql`(select lane from ${db.scan(RUNS, ready)} and lane >= ${''} order by lane desc limit 1)`;
  const rows = await db.query(sql`select 0, ${lastLane}, ${db.dialect.now}, ${firstWake(db)}
    union all select 1, lane, null, null from (${step(db, ready)}) front
    union all select 2, queue, null, null from ${db.scan(PAUSED_QUEUES)}
    union all select 3, data, null, null from ${db.scan(ENTRIES)} and id = ${RESIZES}`);
  const part = (kind: number) => rows.filter((row) => numberOf(row[0]) === kind);
  const texts = (kind: number): string[] => part(kind).map((row) => String(row[1]));
  const [clock] = part(0);
  const values = texts(1).sort(byBytes);
  const reached = pastGates(values.at(-1) ?? '');
  const last = textOf(clock?.[1]);
  if (last !== null && byBytes(last, reached) > 0) values.push(...(await distinct(db, ready, reached, pastGates)));

  const lanes = new Map<string, SeenLane>();
  const strays: string[] = [];
  for (const value of new Set(values)) {
    const lane = readLane(value);
    if (!lane) strays.push(value);
    else {
      const seen = lanes.get(lane.name) ?? { ...lane, occupied: false, gated: false };
      seen[value === lane.name ? 'occupied' : 'gated'] = true;
      lanes.set(lane.name, seen);
    }
  }
  return {
    now: Number(numberOf(clock?.[2])),
    wakeAt: numberOf(clock?.[3]),
    lanes: [...lanes.values()],
    strays,
    paused: new Set(texts(2)),
    resizes: Number(texts(3)[0] ?? 0),
  };
}

/** Whether the lane's runs are drafts or of another version, of a job whose version the claim names. */
export function isOutdated({ queue, job, version }: Lane, { versions }: Claim): boolean {
  const wanted = versions?.get(job);
  return wanted !== undefined && (queue === '' || version !== wanted);
}

/** Whether the node may have the handler for runs of this lane. */
export function isWorkable(lane: Lane, claim: Claim): boolean {
  if (lane.job === '') return claim.callbacks.size > 0;
  return claim.jobs.has(lane.job) && (lane.queue === '' || !isOutdated(lane, claim));
}
