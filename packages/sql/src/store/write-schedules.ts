import type { ScheduleBody, ScheduleWrite } from '@kaal/core/backend';
import { insertRuns } from '@kaal/core/internal';
import { type RowOf, SCHEDULES } from '../format/tables';
import type { Session } from '../query/session';
import { overdueAt } from './last-runs';
import { withLedger } from './ledger';

type ScheduleRow = RowOf<typeof SCHEDULES>;

function bodyColumns(write: ScheduleWrite, body: ScheduleBody, success: number | null): Partial<ScheduleRow> {
  const expectation = { expect_since: body.expect?.since ?? null, expect_within: body.expect?.within ?? null };
  return {
    schedule_key: write.key,
    revision: write.revision,
    source: body.source,
    definition: body.definition,
    paused: Number(body.paused),
    cursor_at: body.cursor,
    next_at: body.nextAt,
    ...expectation,
    overdue_at: overdueAt({ ...expectation, last_success_at: success }),
  };
}

/** There is no row to lock, so each is inserted if it is absent. Its revision then tells whose insert it was. */
async function create(tx: Session, writes: readonly ScheduleWrite[]): Promise<ScheduleWrite[]> {
  const sorted = writes.toSorted((a, b) => (a.key < b.key ? -1 : 1));
  const rows = sorted.flatMap((write) => (write.body ? bodyColumns(write, write.body, null) : []));
  await tx.insert(SCHEDULES, rows);
  const keys = writes.map(({ key }) => key);
  const stored = await tx.lookup(SCHEDULES, ['revision'], keys);
  return writes.filter(({ key, revision, body }) => stored.get(key)?.revision === (body ? revision : undefined));
}

export function writeSchedules(db: Session, writes: readonly ScheduleWrite[]): Promise<Set<string>> {
  return withLedger(db, async (ledger, tx) => {
    const keys = writes.map(({ key }) => key);
    const stored = await tx.lookup(SCHEDULES, ['revision', 'last_success_at'], keys, 'wait');
    const current = writes.filter(({ key, expected }) => (stored.get(key)?.revision ?? null) === expected);
    const changed = current.filter(({ expected }) => expected !== null);
    const absent = current.filter(({ expected }) => expected === null);
    const created = await create(tx, absent);

    const replaced = changed.flatMap((write) =>
      write.body ? bodyColumns(write, write.body, stored.get(write.key)?.last_success_at ?? null) : [],
    );
    const removed = changed.flatMap(({ key, body }) => (body ? [] : key));
    await tx.update(SCHEDULES, replaced);
    await tx.remove(SCHEDULES, removed);

    const applied = new Set([...changed, ...created].map(({ key }) => key));
    const runs = writes.flatMap((write) => (applied.has(write.key) ? write.runs : []));
    if (runs.length > 0) await insertRuns(ledger, runs);
    if (applied.size > 0) tx.notify('schedules');
    return applied;
  });
}
