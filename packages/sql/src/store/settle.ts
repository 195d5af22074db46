import type { LastRun, Outcome, RunState } from '@kaal/core/backend';
import { RUNS, SCHEDULES } from '../format/tables';
import type { Session } from '../query/session';
import { placeColumns, type RunRow, storable, termColumns } from './run-rows';
import { overdueAt } from './write-schedules';

const CHANGING = [
  'id',
  'queue',
  'priority',
  'max_attempts',
  'limits',
  'draft',
  'hold',
  'attempt',
  'run_at',
  'reason',
] as const;
const READ = [...CHANGING, 'schedule_key', 'fire_time', 'node', 'token', 'lease_until', 'cancel_requested'] as const;

type Leased = Pick<RunRow, (typeof READ)[number]>;

interface Ending {
  readonly run: Leased;
  readonly outcome: Outcome;
  readonly state: Outcome['state'];
}

function endedColumns({ run, outcome, state }: Ending, now: number): Partial<RunRow> {
  const { queue, priority, max_attempts, limits } = outcome.terms ? termColumns(outcome.terms) : run;
  const place = { state, queue, draft: outcome.terms ? 0 : run.draft, run_at: outcome.runAt ?? run.run_at };
  return {
    id: run.id,
    ...place,
    ...placeColumns(place, now),
    priority,
    max_attempts,
    limits,
    hold: state === 'waiting' ? run.hold : null,
    attempt: outcome.refund ? run.attempt - 1 : run.attempt,
    reason: storable(outcome.reason ?? run.reason),
    token: null,
    lease_until: null,
    cancel_requested: 0,
    ...(outcome.errors !== undefined && { errors: outcome.errors }),
  };
}

/** Notes each final state on its schedule, in order. Resolves to the ids of the runs to forget. */
async function recordOnSchedules(tx: Session, endings: readonly Ending[], now: number): Promise<Set<string>> {
  const schedules = await tx.lookup(
    SCHEDULES,
    ['schedule_key', 'expect_since', 'expect_within', 'last_success_at', 'kept_run'],
    endings.flatMap(({ run, state }) => (state === 'waiting' ? [] : (run.schedule_key ?? []))),
    'wait',
  );
  const forgotten = new Set<string>();
  for (const { run, outcome, state } of endings) {
    if (state === 'waiting') continue;
    const schedule = run.schedule_key === null ? undefined : schedules.get(run.schedule_key);
    if (state === 'succeeded' && outcome.forget) {
      const id = schedule ? schedule.kept_run : run.id;
      if (id !== null) forgotten.add(id);
      if (schedule) schedule.kept_run = run.id;
    }
    if (!schedule) continue;
    if (state === 'succeeded') schedule.last_success_at = now;
    const last: LastRun = { id: run.id, state, fireTime: run.fire_time, finishedAt: now, node: run.node };
    Object.assign(schedule, { last_run: JSON.stringify(last), overdue_at: overdueAt(schedule) });
  }
  await tx.update(SCHEDULES, [...schedules.values()]);
  return forgotten;
}

export function settle(db: Session, outcomes: readonly Outcome[]): Promise<Map<string, RunState>> {
  return db.transaction(async (tx) => {
    const ids = outcomes.map(({ id }) => id);
    const runs = await tx.lookup(RUNS, READ, ids, 'wait');
    const now = await tx.now();
    const endings = outcomes.flatMap((outcome): Ending[] => {
      const run = runs.get(outcome.id);
      if (run?.token !== outcome.token || (outcome.ifLapsed && Number(run.lease_until) > now)) return [];
      const state = outcome.state === 'waiting' && run.cancel_requested ? 'cancelled' : outcome.state;
      return [{ run, outcome, state }];
    });

    const forgotten = await recordOnSchedules(tx, endings, now);
    const changes = endings.filter(({ run }) => !forgotten.has(run.id)).map((ending) => endedColumns(ending, now));
    // Stored errors can be large, so those that stay are neither read nor written.
    for (const withErrors of [false, true]) {
      const group = changes.filter((change) => 'errors' in change === withErrors);
      await tx.update(RUNS, group);
    }
    await tx.remove(RUNS, forgotten);
    if (endings.some(({ run, state }) => state === 'waiting' || run.limits !== null)) tx.notify('runs');
    return new Map(endings.map(({ run, state }) => [run.id, state]));
  });
}

export function renew(
  db: Session,
  leases: readonly Pick<Outcome, 'id' | 'token'>[],
  ttl: number,
): Promise<Map<string, boolean>> {
  return db.transaction(async (tx) => {
    const tokens = new Map(leases.map(({ id, token }) => [id, token]));
    const runs = await tx.lookup(RUNS, ['id', 'token', 'cancel_requested'], tokens.keys(), 'wait');
    const own = [...runs.values()].filter(({ id, token }) => token === tokens.get(id));
    const until = (await tx.now()) + ttl;
    const changes = own.map(({ id }) => ({ id, lease_until: until }));
    await tx.update(RUNS, changes);
    return new Map(own.map((run) => [run.id, run.cancel_requested === 1]));
  });
}
