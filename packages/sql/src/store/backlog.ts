import type { Lease, RunRecord, WantedVersion } from '@kaal/core/backend';
import { leasedForRevision, recordOf } from '@kaal/core/internal';
import { BEFORE_GATE, BETWEEN } from '../format/lanes';
import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { type SQL, sql } from '../query/sql';
import { distinct } from './distinct';
import { byId, lockBlanks } from './entries';
import { RunTable } from './run-table';

const { backlog: INDEX } = RUNS.indexes;

const jobOf = (backlog: string): string => String(backlog.replace(BEFORE_GATE, BETWEEN).split(BETWEEN)[0]);

/** So many runs are cheaper to sort than to look for among those of other jobs. */
const SHORT = 1000;

export const inBacklogs = (job: string): SQL => sql`backlog > ${job} and backlog < ${`${job} `}`;

export async function isShortBacklog(db: Session, job: string): Promise<boolean> {
  const rest = sql`and ${inBacklogs(job)} order by backlog limit 1 offset ${SHORT}`;
  return (await db.select(RUNS, ['backlog'], INDEX, rest)).length === 0;
}

export async function waitingJobs(db: Session): Promise<string[]> {
  const backlogs = await distinct(db, INDEX);
  return [...new Set(backlogs.filter((backlog) => backlog.includes(BETWEEN)).map(jobOf))];
}

/** `Ledger.unrevised`. It looks on both sides of the wanted version at once, so a run that moves is seen in one of them. */
export async function unrevised(db: Session, versions: ReadonlyMap<string, string>): Promise<Set<string>> {
  const ranges = [...versions].flatMap(([job, version]) => [
    { low: job, high: job + BETWEEN + version },
    { low: job + BETWEEN + version, high: `${job} ` },
  ]);
  const found = await db.each(
    RUNS,
    ['backlog'],
    INDEX,
    ranges,
    (given) => sql`and backlog > ${given('low')} and backlog < ${given('high')} order by backlog limit 1`,
  );
  return new Set(found.map(({ backlog }) => jobOf(String(backlog))));
}

/** The backlogs that have runs to take. */
async function outdated(db: Session, jobs: ReadonlyMap<string, WantedVersion>): Promise<string[]> {
  const backlogs = new Set(await distinct(db, INDEX));
  return [...backlogs].filter((backlog) => {
    const job = jobOf(backlog);
    const wanted = jobs.get(job);
    if (!wanted || (wanted.inOrder && backlogs.has(job + BEFORE_GATE))) return false;
    return backlog !== job + BEFORE_GATE && backlog !== job + BETWEEN + wanted.version;
  });
}

/** The first runs of these backlogs, in the order in which they arrived. */
async function earliest(tx: Session, backlogs: readonly string[], limit: number) {
  const found = await tx.each(
    RUNS,
    ['id', 'backlog', 'seq'],
    INDEX,
    backlogs.map((backlog) => ({ backlog })),
    (given) => sql`and backlog = ${given('backlog')} order by seq, id ${tx.dialect.limit(limit)}`,
  );
  return found.sort((a, b) => Number(a.seq) - Number(b.seq) || byId(a, b)).slice(0, limit);
}

export async function takeOutdated(
  db: Session,
  jobs: ReadonlyMap<string, WantedVersion>,
  lease: Lease,
  limit: number,
): Promise<RunRecord[]> {
  if (jobs.size === 0 || (await outdated(db, jobs)).length === 0) return [];
  return db.transaction(async (tx) => {
    // Calls take turns, so that each sees what the last is revising.
    await lockBlanks(tx, ['revising']);
    const runs = new RunTable(tx);
    const found = await earliest(tx, await outdated(tx, jobs), limit);
    const backlogs = new Map(found.map(({ id, backlog }) => [id, backlog]));
    const locked = await runs.lock([...backlogs.keys()], { whole: true });
    const now = await tx.now();
    const changes = locked
      .filter(({ id, state }) => state === 'waiting' && runs.stored(id)?.backlog === backlogs.get(id))
      .map((before) => ({ before, after: leasedForRevision(before, lease, now) }));
    // A node of format 1 that cancels a run leaves it in its backlog.
    const ended = locked.filter(({ finishedAt }) => finishedAt !== null).map((run) => ({ before: run, after: run }));
    await runs.write([...changes, ...ended], now);
    await runs.finish();
    return changes.map(({ after }) => recordOf(after));
  });
}
