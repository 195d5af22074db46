import { KaalError } from '../basics/errors';
import { isRunId } from '../basics/ids';
import { invalid, isRecord, readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import type { RunState } from '../model/runs/run-record';
import type { Instance } from '../node/instance';
import { cancelOrphans, cancelRuns } from '../services/upkeep/cascade';
import { BATCH_ITEMS } from '../storage/call-size';
import { FILTER, toQuery } from './run-filter';

export type Change = 'retry' | 'cancel' | 'discard' | 'reschedule';

const USUAL_STATES: Record<Change, readonly RunState[]> = {
  retry: ['failed', 'lost'],
  cancel: ['waiting', 'running'],
  discard: ['failed', 'lost'],
  reschedule: ['waiting'],
};

const WRONG_STATE: Record<Change, string> = {
  retry: 'only a failed, lost or cancelled run can be retried',
  cancel: 'only a waiting or running run can be cancelled',
  discard: 'cancel it before discarding it',
  reschedule: 'only a waiting run can be rescheduled',
};

function applier(instance: Instance, change: Change, runAt = 0): Apply {
  const { store } = instance.connection;
  return async (ids) => {
    if (change === 'cancel') return cancelRuns(instance, ids);
    const changed = await (change === 'reschedule' ? store.alter(ids, { runAt }) : store.amend(change, ids));
    instance.notify('runs');
    return changed.size;
  };
}

async function finish(instance: Instance, change: Change, count: number): Promise<number> {
  // The change is made, and the janitor finishes this if it fails.
  if (count > 0 && (change === 'cancel' || change === 'discard')) await cancelOrphans(instance).catch(() => {});
  return count;
}

/** Makes an operator's change to one run or to all that match a filter. `runAt` is for `reschedule`. */
export async function changeRuns(instance: Instance, change: Change, target: unknown, runAt = 0): Promise<number> {
  const apply = applier(instance, change, runAt);
  return finish(
    instance,
    change,
    await (typeof target === 'string' ? changeOne : changeAll)(instance, change, target, apply),
  );
}

/** Makes the change to those of a batch of runs that it applies to. */
export async function changeBatch(instance: Instance, change: Change, ids: string[]): Promise<number> {
  return finish(instance, change, await applier(instance, change)(ids));
}

type Apply = (ids: string[]) => Promise<number>;

async function changeOne(instance: Instance, change: Change, target: unknown, apply: Apply): Promise<number> {
  const id = String(target);
  if (isRunId(id) && (await apply([id])) > 0) return 1;
  const [run] = isRunId(id) ? await instance.connection.store.getRuns([id]) : [];
  if (!run) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}.`);
  if (run.revising) throw new KaalError('CONFLICT', `Run ${show(id)} is being given its job's options. Try again.`);
  throw new KaalError('CONFLICT', `Run ${show(id)} is ${run.state}: ${WRONG_STATE[change]}.`);
}

async function changeAll(instance: Instance, change: Change, target: unknown, apply: Apply): Promise<number> {
  // A missing id or field must not read as the filter that matches everything.
  if (target === undefined) throw invalid(`The target for runs.${change}()`, target, "a run's id or a filter");
  for (const [field, value] of isRecord(target) ? Object.entries(target) : []) {
    if (value === undefined) throw invalid(`${field} for runs.${change}()`, value, 'a value, or no such field');
  }
  const filter = { state: [...USUAL_STATES[change]], ...readOptions(target, FILTER, `runs.${change}()`) };
  if (filter.parentId !== undefined) await needExtension(instance, 'The parentId filter');
  let changed = 0;
  let after: string | undefined;
  do {
    const runs = await instance.connection.store.listRuns({ ...toQuery(filter, after), limit: BATCH_ITEMS });
    changed += await apply(runs.map((run) => run.id));
    after = runs[BATCH_ITEMS - 1]?.id;
  } while (after !== undefined);
  return changed;
}

/** Resolves to the backend's time, or throws `UNSUPPORTED`. */
export async function needExtension({ connection }: Instance, feature: string): Promise<number> {
  const now = await connection.now();
  connection.need(feature);
  return now;
}
