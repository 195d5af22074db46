import { bodyOf, type Edit } from '../../model/schedules/edits';
import type { ScheduleQuery, ScheduleRecord } from '../../model/schedules/schedule-record';
import { readStored } from '../../model/schedules/stored-definition';
import type { Parts } from '../../node/parts';
import { BATCH_ITEMS } from '../../storage/call-size';
import type { GuardedStore } from '../../storage/connection';
import { liveManifests } from '../../storage/heartbeats';
import { Loop } from '../loop';
import { applyEdits } from '../scheduling/apply-edits';
import { endCallbackRuns, markRemoval } from '../scheduling/removals';
import { cancelOrphans } from './cascade';

type Needs = Parts<'settings' | 'events' | 'registry' | 'connection' | 'journal' | 'runSource' | 'notify'>;

const PAGE = 500;

export async function* schedulePages(
  store: GuardedStore,
  filter: Pick<ScheduleQuery, 'source' | 'overdue'>,
): AsyncGenerator<ScheduleRecord[]> {
  let after: string | undefined;
  do {
    const page = await store.listSchedules({ ...filter, after, limit: PAGE });
    yield page;
    after = page[PAGE - 1]?.key;
  } while (after !== undefined);
}

/** A declared schedule is marked when no live node holds it, and removed once the mark is older than the retention. */
function orphanEdit(current: ScheduleRecord, held: boolean, now: number, retention: number): Edit | null {
  const stored = readStored(current);
  const { orphanedAt } = stored;
  if (held === (orphanedAt === undefined)) {
    return !held && orphanedAt !== undefined && now - orphanedAt > retention ? { body: null } : null;
  }
  return {
    body: { ...bodyOf(current), definition: JSON.stringify({ ...stored, orphanedAt: held ? undefined : now }) },
  };
}

async function pruneOrphans(parts: Needs): Promise<void> {
  const { connection, registry, settings } = parts;
  const makeEditor = async () => {
    const manifests = await liveManifests(connection.store);
    return (key: string, current: ScheduleRecord | undefined, now: number): Edit | null => {
      if (current?.source !== 'declared') return null;
      const held = registry.schedules.has(key) || manifests.has(readStored(current).manifest);
      return orphanEdit(current, held, now, settings.retention);
    };
  };
  const editor = await makeEditor();
  for await (const page of schedulePages(connection.store, { source: 'declared' })) {
    const edits = page.map((record) => ({ key: record.key, edit: editor(record.key, record, connection.time.now()) }));
    const keys = edits.flatMap(({ key, edit }) => (edit ? [key] : []));
    if (keys.length > 0) await markRemoval(parts);
    for (const { key, edit } of edits) if (edit?.body === null) await endCallbackRuns(parts, key);
    await applyEdits(parts, keys, makeEditor);
  }
}

/** Deletes what is past the retention, a batch at a time. */
export function janitor(parts: Needs): Loop {
  const { connection, settings } = parts;
  const { retention, tickInterval } = settings;
  const interval = Math.min(60_000, Math.max(tickInterval, retention / 4));
  const orphanPeriod = Math.ceil(Math.min(3_600_000, Math.max(tickInterval, retention / 4)));
  let lastPeriod: number | undefined;
  return new Loop(parts, 'prune old runs', interval, async () => {
    const now = connection.time.now();
    const period = Math.floor(now / orphanPeriod);
    // One node in each period is enough.
    if (period !== lastPeriod && !(await connection.store.post('turn', `orphans:${period}`, '', 2 * orphanPeriod))) {
      await pruneOrphans(parts);
    }
    lastPeriod = period;
    await cancelOrphans(parts);
    const deleted = await connection.store.prune(Math.max(0, now - retention), BATCH_ITEMS);
    return deleted >= BATCH_ITEMS ? 0 : undefined;
  });
}
