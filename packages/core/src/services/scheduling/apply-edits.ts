import { KaalError } from '../../basics/errors';
import { newToken } from '../../basics/ids';
import { show } from '../../basics/show';
import { asStored } from '../../model/runs/run';
import type { Edit } from '../../model/schedules/edits';
import { plannedRuns } from '../../model/schedules/occurrence-runs';
import type { ScheduleRecord, ScheduleWrite } from '../../model/schedules/schedule-record';
import type { Parts } from '../../node/parts';
import { inBatches } from '../../storage/call-size';

type Needs = Parts<'connection' | 'journal' | 'runSource' | 'notify'>;

/** What to do with a schedule as it is stored now; `null` leaves it. It may be asked again for the same key. */
export type Editor = (key: string, current: ScheduleRecord | undefined, now: number) => Edit | null;

type MakeEditor = (found: readonly ScheduleRecord[]) => Editor | Promise<Editor>;

const MOST_ROUNDS = 50;
/** Small enough that deciding for a whole batch does not hold up the event loop. */
const BATCH = 500;

const sizeOf = ({ body, runs }: ScheduleWrite): number =>
  runs.reduce((size, run) => size + 2_000 + (run.payload?.length ?? 0), body?.definition.length ?? 0);

/**
 * Reads each schedule, decides, and writes it if it has not changed meanwhile, going round again for those that have.
 * `makeEditor` is called after each read, so whatever else it reads is at least as new as the schedules.
 */
export async function applyEdits(parts: Needs, keys: Iterable<string>, makeEditor: MakeEditor): Promise<void> {
  for (const batch of inBatches(keys, undefined, BATCH)) {
    let pending = batch;
    for (let round = 0; pending.length > 0; round++) {
      if (round === MOST_ROUNDS) {
        throw new KaalError('CONFLICT', `Schedule ${show(pending[0])} kept changing while it was being written.`);
      }
      pending = await editOnce(parts, pending, makeEditor);
    }
  }
}

async function editOnce(parts: Needs, keys: string[], makeEditor: MakeEditor): Promise<string[]> {
  const { connection, journal } = parts;
  const records = new Map((await connection.store.getSchedules(keys)).map((record) => [record.key, record]));
  const [editor, now] = await Promise.all([makeEditor([...records.values()]), connection.now('exact')]);
  const writes = keys.flatMap((key): ScheduleWrite[] => {
    const current = records.get(key);
    const edit = editor(key, current, now);
    if (!edit) return [];
    const runs = edit.left ? plannedRuns(parts.runSource, key, edit.left.under, edit.left) : [];
    return [{ key, expected: current?.revision ?? null, revision: newToken(), body: edit.body, runs }];
  });
  const refused: string[] = [];
  for (const batch of inBatches(writes, sizeOf)) {
    const applied = await connection.store.writeSchedules(batch);
    if (applied.size > 0) parts.notify('schedules');
    for (const { key } of batch) if (!applied.has(key)) refused.push(key);
    const made = batch.flatMap((write) => (applied.has(write.key) ? write.runs : []));
    for (const runs of inBatches(made)) {
      parts.notify('runs');
      // Only the backend knows whether a run with a hold was skipped.
      const held = runs.filter((run) => run.hold).map((run) => run.id);
      const skipped = held.length > 0 ? await connection.store.getRuns(held).catch(() => []) : [];
      const overlapped = new Set(skipped.filter((run) => run.state === 'skipped').map((run) => run.id));
      for (const run of runs) journal.created(asStored(run, now, overlapped.has(run.id)));
    }
  }
  return refused;
}
