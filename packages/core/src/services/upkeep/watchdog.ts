import { digest } from '../../basics/ids';
import { show } from '../../basics/show';
import { bodyOf } from '../../model/schedules/edits';
import { overdueAt, toSchedule } from '../../model/schedules/schedule';
import type { ScheduleRecord } from '../../model/schedules/schedule-record';
import { readStored } from '../../model/schedules/stored-definition';
import type { Parts } from '../../node/parts';
import { liveManifests, RETIRED_NOTICE } from '../../storage/heartbeats';
import { Loop } from '../loop';
import { applyEdits } from '../scheduling/apply-edits';
import { schedulePages } from './janitor';

type Needs = Parts<'settings' | 'events' | 'registry' | 'connection' | 'journal' | 'runSource' | 'notify'>;

/** How long the cluster remembers that it raised an alert. */
const RAISED_FOR = 400 * 86_400_000;

/**
 * A declared schedule whose last node stopped in good order, while this one lives on without it, was dropped from the
 * code. It expects nothing until it is declared again. One whose nodes crashed goes on expecting. A tick always ends
 * in good order, so only another tick takes that as a sign. Resolves to the records that are left.
 */
async function withoutDropped(parts: Needs, page: ScheduleRecord[], ticking: boolean): Promise<ScheduleRecord[]> {
  const { connection, registry } = parts;
  const foreign = page.filter(({ key, source }) => source === 'declared' && !registry.schedules.has(key));
  if (foreign.length === 0) return page;
  const [live, marks] = await Promise.all([liveManifests(connection.store), connection.store.notices(RETIRED_NOTICE)]);
  const retired = new Set(marks.flatMap(({ id, data }) => (live.has(id) || (data === 'tick' && !ticking) ? [] : [id])));
  const isDropped = (record: ScheduleRecord): boolean => retired.has(readStored(record).manifest ?? '');
  const dropped = new Set(foreign.filter(isDropped).map(({ key }) => key));
  await applyEdits(parts, dropped, () => (_, current, now) => {
    if (!current || !isDropped(current)) return null;
    const definition = JSON.stringify({ orphanedAt: now, ...readStored(current) });
    return { body: { ...bodyOf(current), definition, expect: null } };
  });
  return page.filter(({ key }) => !dropped.has(key));
}

/** Raises `overdue` once across the cluster each time that a schedule goes without its expected success. */
export function watchdog(parts: Needs, ticking: () => boolean): Loop {
  const { connection, settings, events } = parts;
  let seen = new Set<string>();
  return new Loop(parts, 'look for overdue schedules', settings.tickInterval, async () => {
    const overdue = new Set<string>();
    for await (const page of schedulePages(connection.store, { overdue: true })) {
      for (const record of await withoutDropped(parts, page, ticking())) {
        const since = overdueAt(record);
        if (since === null) continue;
        const id = digest(record.key, since);
        overdue.add(id);
        if (seen.has(id) || (await connection.store.post('overdue', id, '', RAISED_FOR))) continue;
        const schedule = toSchedule(record, Math.max(since, connection.time.now()));
        const message = `Schedule ${show(record.key)} is overdue: no run has succeeded within ${schedule.expectSuccessWithin}.`;
        settings.logger.error({ key: record.key }, message);
        events.emit('overdue', () => ({ schedule }));
      }
    }
    seen = overdue;
    return undefined;
  });
}
