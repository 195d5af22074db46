import { KaalError } from '../basics/errors';
import { idPrefix, isRunId } from '../basics/ids';
import { identifier, instant, oneOf, text } from '../basics/options/checks';
import { type Check, invalid, isRecord, readOptions } from '../basics/options/read-options';
import { DEFAULT_PAGE_SIZE, type Page, type PageOptions, pageSize, toPage } from '../basics/page';
import { show } from '../basics/show';
import { readDetails } from '../model/runs/details';
import { type Run, toRun } from '../model/runs/run';
import type { RunQuery, RunState } from '../model/runs/run-record';
import type { Instance } from '../node/instance';
import { BATCH_ITEMS } from '../storage/call-size';

/** Every given field must match. */
export interface RunFilter {
  key?: string;
  job?: string;
  queue?: string;
  node?: string;
  state?: RunState | readonly RunState[];
  /** From this time, and before that one: the fire time of a schedule's run, or when any other was enqueued. */
  since?: Date | string;
  until?: Date | string;
}

/**
 * A change takes one run's id or a filter, and resolves to the number of runs that it changed. With an id, a run that
 * does not exist is a `NOT_FOUND` error, and one in the wrong state a `CONFLICT`.
 */
export interface Runs {
  /** Newest first. */
  list(filter?: RunFilter & PageOptions): Promise<Page<Run>>;
  get(id: string): Promise<Run | null>;
  /** Gives a failed, lost or cancelled run another attempt now. A filter without `state` means failed and lost runs. */
  retry(target: string | RunFilter): Promise<number>;
  /** Cancels a waiting run, or aborts a running one on whichever node has it. */
  cancel(target: string | RunFilter): Promise<number>;
  /** Deletes a run that is not running. A filter without `state` means failed and lost runs. */
  discard(target: string | RunFilter): Promise<number>;
}

type Change = 'retry' | 'cancel' | 'discard';

const state = oneOf<RunState>('waiting', 'running', 'succeeded', 'failed', 'lost', 'cancelled', 'skipped', 'missed');

const states: Check<RunState[]> = (value, name) => {
  if (!Array.isArray(value)) return [state(value, name)];
  if (value.length === 0) throw invalid(name, value, 'at least one state');
  return [...new Set(value.map((item) => state(item, name)))];
};

const place: Check<string | undefined> = (value, name) => {
  if (value === null) return undefined;
  if (typeof value === 'string' && isRunId(value)) return value;
  throw invalid(name, value, "the 'next' of an earlier page");
};

const FILTER = {
  key: identifier,
  job: identifier,
  queue: identifier,
  node: identifier,
  state: states,
  since: instant,
  until: instant,
} satisfies Record<keyof RunFilter, Check<unknown>>;

const USUAL_STATES: Record<Change, readonly RunState[]> = {
  retry: ['failed', 'lost'],
  cancel: ['waiting', 'running'],
  discard: ['failed', 'lost'],
};

const WRONG_STATE: Record<Change, string> = {
  retry: 'only a failed, lost or cancelled run can be retried',
  cancel: 'only a waiting or running run can be cancelled',
  discard: 'cancel it before discarding it',
};

function toQuery(filter: ReturnType<typeof readOptions<typeof FILTER>>, after?: string): Omit<RunQuery, 'limit'> {
  const { state, since, until, ...fields } = filter;
  const bounds = [after, until === undefined ? undefined : idPrefix(until)];
  return {
    ...fields,
    states: state,
    from: since === undefined ? undefined : idPrefix(since),
    before: bounds.sort()[0],
  };
}

export function runsApi(instance: Instance): Runs {
  const get = async (id: string): Promise<Run | null> => {
    if (!isRunId(text(id, 'The id of a run'))) return null;
    const [record] = await instance.connection.store.getRuns([id]);
    return record ? toRun(record, instance.settings.namespace) : null;
  };

  const amend = async (change: Change, ids: string[]): Promise<number> => {
    const { store } = instance.connection;
    const changed = await store.amend(change, ids);
    if (change !== 'discard') instance.notify(change === 'retry' ? 'runs' : 'cancel');
    if (change === 'cancel' && changed.size > 0) {
      // A running run is reported by its own node, once it has ended.
      const runs = await store.getRuns([...changed]).catch(() => []);
      for (const run of runs) if (run.state === 'cancelled' && run.reason === null) instance.journal.ended(run);
    }
    return changed.size;
  };

  const changeOne = async (change: Change, id: string): Promise<number> => {
    if (isRunId(id) && (await amend(change, [id])) > 0) return 1;
    const run = await get(id);
    if (!run) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}.`);
    throw new KaalError('CONFLICT', `Run ${show(id)} is ${run.state}: ${WRONG_STATE[change]}.`);
  };

  const changeAll = async (change: Change, target: unknown): Promise<number> => {
    // A missing id or field must not read as the filter that matches everything.
    if (target === undefined) throw invalid(`The target for runs.${change}()`, target, "a run's id or a filter");
    for (const [field, value] of isRecord(target) ? Object.entries(target) : []) {
      if (value === undefined) throw invalid(`${field} for runs.${change}()`, value, 'a value, or no such field');
    }
    const filter = { state: [...USUAL_STATES[change]], ...readOptions(target, FILTER, `runs.${change}()`) };
    let changed = 0;
    let after: string | undefined;
    do {
      const runs = await instance.connection.store.listRuns({ ...toQuery(filter, after), limit: BATCH_ITEMS });
      changed += await amend(
        change,
        runs.map((run) => run.id),
      );
      after = runs[BATCH_ITEMS - 1]?.id;
    } while (after !== undefined);
    return changed;
  };

  const changer = (change: Change) => (target: string | RunFilter) =>
    typeof target === 'string' ? changeOne(change, target) : changeAll(change, target);

  return {
    async list(given) {
      const checks = { ...FILTER, limit: pageSize, after: place };
      const { limit = DEFAULT_PAGE_SIZE, after, ...filter } = readOptions(given, checks, 'runs.list()');
      const records = await instance.connection.store.listRuns({ ...toQuery(filter, after), limit: limit + 1 });
      const runs = records.map((record) => toRun(record, instance.settings.namespace));
      return toPage(runs, limit, (run) => run.id);
    },
    get,
    retry: changer('retry'),
    cancel: changer('cancel'),
    discard: changer('discard'),
  };
}

export async function dispatched(instance: Instance, key: unknown, fireTime: unknown): Promise<boolean> {
  const time = instant(fireTime, 'The fire time for dispatched()');
  const query = { key: identifier(key, 'The key for dispatched()'), from: idPrefix(time), before: idPrefix(time + 1) };
  if (!instance.settings.enableLogDispatchRegistry) {
    const message =
      'dispatched() needs enableLogDispatchRegistry: true, because successful runs are otherwise deleted.';
    throw new KaalError('UNSUPPORTED', message);
  }
  const runs = await instance.connection.store.listRuns({ ...query, limit: BATCH_ITEMS });
  const found = runs.some(
    (run) => run.state !== 'skipped' && run.state !== 'missed' && readDetails(run.details).origin !== 'trigger',
  );
  if (found || time >= (await instance.connection.now()) - instance.settings.retention) return found;
  const message = `dispatched() cannot tell for ${show(new Date(time))}: it is older than the retention, so its run may have been pruned.`;
  throw new KaalError('UNSUPPORTED', message);
}
