import type { Lease } from '../../model/runs/run-record';
import type { Fired, Firing, ScheduleWrite } from '../../model/schedules/schedule-record';
import { insertRuns, type Ledger } from '../ledger';
import type { Namespace } from './namespace';

export async function writeSchedules(
  { schedules }: Namespace,
  ledger: Ledger,
  writes: readonly ScheduleWrite[],
): Promise<Set<string>> {
  const applying = writes.filter(({ key, expected }) => (schedules.get(key)?.revision ?? null) === expected);
  for (const { key, revision, body } of applying) schedules.write(key, revision, body);
  await insertRuns(
    ledger,
    applying.flatMap(({ runs }) => runs),
  );
  if (applying.length > 0) ledger.notify('schedules');
  return new Set(applying.map(({ key }) => key));
}

export async function fire(data: Namespace, ledger: Ledger, firings: readonly Firing[], lease: Lease): Promise<Fired> {
  const { schedules } = data;
  const at = ledger.now;
  const won = firings.filter(({ key, expected, cursor }) => schedules.get(key)?.revision === expected && cursor <= at);
  const leased = new Set<string>();
  for (const { key, revision, cursor, nextAt, runs, leases } of won) {
    schedules.advance(key, revision, cursor, nextAt);
    for (const run of runs.filter(({ state }) => state === 'waiting').slice(0, leases)) {
      if (!data.runs.queues.paused.has(run.queue)) leased.add(run.id);
    }
  }
  const runs = won.flatMap((firing) => firing.runs);
  const skipped = new Set((await insertRuns(ledger, runs, { leased: { ids: leased, lease } })).keys());
  for (const id of skipped) leased.delete(id);
  return { at, keys: new Set(won.map(({ key }) => key)), leased, skipped };
}
