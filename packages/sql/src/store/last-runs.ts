import type { Ledger } from '@kaal/core/internal';
import { type RowOf, SCHEDULES } from '../format/tables';
import type { Session } from '../query/session';

type Expectation = Pick<RowOf<typeof SCHEDULES>, 'expect_since' | 'expect_within' | 'last_success_at'>;

export function overdueAt({
  expect_since: since,
  expect_within: within,
  last_success_at: success,
}: Expectation): number | null {
  return since === null || within === null ? null : Math.max(since, success ?? since) + within;
}

/** `Ledger.recordLast`. */
export async function recordLast(tx: Session, runs: Parameters<Ledger['recordLast']>[0]): Promise<string[]> {
  const schedules = await tx.lookup(
    SCHEDULES,
    ['schedule_key', 'expect_since', 'expect_within', 'last_success_at', 'kept_run'],
    runs.map(({ key }) => key),
    'wait',
  );
  const forgotten: string[] = [];
  for (const { key, last, forget } of runs) {
    const schedule = schedules.get(key);
    const id = schedule ? schedule.kept_run : last.id;
    if (forget && id !== null) forgotten.push(id);
    if (!schedule) continue;
    if (forget) schedule.kept_run = last.id;
    if (last.state === 'succeeded') schedule.last_success_at = last.finishedAt;
    Object.assign(schedule, { last_run: JSON.stringify(last), overdue_at: overdueAt(schedule) });
  }
  await tx.update(SCHEDULES, [...schedules.values()]);
  return forgotten;
}
