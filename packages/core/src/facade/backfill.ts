import { setTimeout as sleep } from 'node:timers/promises';
import { KaalError } from '../basics/errors';
import { digest, idPrefix, newToken } from '../basics/ids';
import { flag, instant } from '../basics/options/checks';
import { readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import { readDetails } from '../model/runs/details';
import { fireTimeOf, type Run } from '../model/runs/run';
import type { NewRun } from '../model/runs/run-record';
import { gapOf } from '../model/schedules/catch-up';
import { occurrenceRun, plannedRuns } from '../model/schedules/occurrence-runs';
import { earliest, recurrenceOf } from '../model/schedules/recurrence';
import type { ScheduleRecord } from '../model/schedules/schedule-record';
import { readStored, type StoredDefinition } from '../model/schedules/stored-definition';
import type { Instance } from '../node/instance';
import { BATCH_ITEMS, inBatches } from '../storage/call-size';
import { TroubleMarks } from '../storage/trouble';
import { endTurn, takeTurn } from '../storage/turn';
import { isBareDate, type Recurrence, wholeDay } from '../timing';
import { storeRuns } from './store-runs';

export interface BackfillRange {
  from: Date | string;
  to: Date | string;
  /** Also adds the occurrences that an earlier backfill added. Default `false`. */
  again?: boolean;
}

/** What a backfill comes to. `times` are its occurrences, which lie from `first` to `until`. */
interface Plan {
  readonly key: string;
  readonly definition: StoredDefinition;
  readonly recurrence: Recurrence;
  readonly first: number;
  readonly until: number;
  readonly times: readonly number[];
  /** Begins the ids of the notices of earlier backfills. A schedule with a new timing has new occurrences. */
  readonly name: string;
  readonly again: boolean;
}

const MOST_BACKFILLED = 10_000;
/** A notice of this kind holds a span that was backfilled, since its runs are deleted as they succeed. */
const NOTICE = 'backfill';

export async function planBackfill(instance: Instance, record: ScheduleRecord, range: BackfillRange): Promise<Plan> {
  const { key } = record;
  const owner = `the backfill of ${show(key)}`;
  const { from, to, again = false } = readOptions(range, { from: instant, to: instant, again: flag }, owner);
  if (from === undefined || to === undefined || to < from) {
    throw new KaalError('INVALID_OPTION', `Give from and to for ${owner}, with from no later than to.`);
  }
  const definition = readStored(record);
  const { cron, rules, every, anchor, calendar, timeZone } = definition;
  const recurrence = recurrenceOf({ ...definition, enabled: true }, record.nextAt);
  const first = isBareDate(range.from) ? wholeDay(from, timeZone)[0] : from;
  const until = Math.min(isBareDate(range.to) ? wholeDay(to, timeZone)[1] : to, await instance.connection.now('exact'));
  const count = first <= until ? recurrence.count(first - 1, until) : 0;
  if (count > MOST_BACKFILLED) {
    const message = `The range for ${owner} has ${count} occurrences, over the limit of ${MOST_BACKFILLED}.`;
    throw new KaalError('LIMIT_EXCEEDED', message);
  }
  const name = digest(key, JSON.stringify([cron, rules, every, anchor, calendar, timeZone]));
  return {
    key,
    definition,
    recurrence,
    first,
    until,
    name,
    again,
    times: earliest(recurrence, first - 1, until, count),
  };
}

/** The occurrences that the backfill would add now. */
export async function timesToAdd({ connection }: Instance, { name, times, again }: Plan): Promise<number[]> {
  const earlier = again ? [] : (await connection.store.notices(NOTICE)).filter(({ id }) => id.startsWith(`${name}:`));
  const spans = earlier.map(({ data }): [number, number] => JSON.parse(data));
  return times.filter((time) => !spans.some(([first, last]) => time >= first && time <= last));
}

/** Replaces each record of missed occurrences in the range by records of those that it leaves out. */
async function mendMissed(instance: Instance, { key, definition, recurrence, first, until }: Plan): Promise<void> {
  const { store } = instance.connection;
  const marks = new TroubleMarks();
  let before: string | undefined;
  do {
    // The id of such a record holds the time of its last occurrence.
    const records = await store.listRuns({
      key,
      states: ['missed'],
      from: idPrefix(first),
      before,
      limit: BATCH_ITEMS,
    });
    const [mended, rests]: [string[], NewRun[]] = [[], []];
    for (const record of records.filter((one) => fireTimeOf(one) <= until)) {
      const start = fireTimeOf(record);
      const { count = 1, last = start } = readDetails(record.details);
      // Under another timing it stands for other occurrences.
      if (recurrence.next(start - 1) !== start || recurrence.count(start - 1, last) !== count) continue;
      const rest = (after: number, to: number): NewRun[] => {
        const gap = gapOf(recurrence, after, to, 'missed', () => record.reason ?? '');
        return plannedRuns(instance.runSource, key, definition, { fire: [], gap });
      };
      mended.push(record.id);
      rests.push(...rest(start - 1, first - 1), ...rest(until, last));
    }
    if (rests.length > 0) await store.enqueue(rests);
    for (const rest of rests) marks.note(rest);
    if (mended.length > 0) await store.amend('discard', mended);
    before = records[BATCH_ITEMS - 1]?.id;
  } while (before !== undefined);
  await marks.publish(store, instance.settings.retention);
}

/** Backfills of one schedule take turns, so that two at once add each occurrence once. */
export async function backfill(instance: Instance, plan: Plan): Promise<Run[]> {
  const { key, definition, name } = plan;
  const { connection, settings, runSource } = instance;
  const { store } = connection;
  if (plan.times.length === 0) return [];
  const giveUpAt = performance.now() + settings.backendTimeout;
  while (!(await takeTurn(store, NOTICE, name, await store.notices(NOTICE)))) {
    if (performance.now() > giveUpAt) throw new KaalError('CONFLICT', `Another backfill of ${show(key)} is under way.`);
    await sleep(50);
  }
  try {
    const runs = (await timesToAdd(instance, plan)).map((time) =>
      occurrenceRun(runSource, key, definition, time, 'backfill'),
    );
    const added: Run[] = [];
    const id = `${name}:${newToken()}`;
    for (const batch of inBatches(runs, (run) => run.payload?.length ?? 0)) {
      const stored = await storeRuns(instance, batch, connection.time.now());
      added.push(...stored.map(({ duplicate: _, ...run }): Run => run));
      await store.post(NOTICE, id, JSON.stringify([plan.first, batch.at(-1)?.fireTime]), settings.retention);
    }
    await mendMissed(instance, plan);
    return added;
  } finally {
    await endTurn(store, NOTICE, name);
  }
}
