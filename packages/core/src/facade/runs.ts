import type { Duration } from '../basics/duration';
import { KaalError } from '../basics/errors';
import { isRunId } from '../basics/ids';
import { fromJson, toJson } from '../basics/json';
import { duration, identifier, instant, text } from '../basics/options/checks';
import { readOptions } from '../basics/options/read-options';
import { DEFAULT_PAGE_SIZE, type Page, type PageOptions, pageSize, toPage } from '../basics/page';
import { show } from '../basics/show';
import type { ResultOptions } from '../model/jobs/job';
import {
  isSignalEntry,
  MOST_RECORDED_BYTES,
  MOST_RECORDS,
  type StoredSignal,
  signalEntry,
} from '../model/runs/entries';
import { type Run, toRun } from '../model/runs/run';
import { type RunDetail, withDetail } from '../model/runs/run-detail';
import type { Instance } from '../node/instance';
import { Results } from './results';
import { changeRuns, needExtension } from './run-changes';
import { FILTER, place, type RunFilter, toQuery } from './run-filter';
import { waitingFor } from './waiting-for';

/**
 * A change takes one run's id or a filter, and resolves to the number of runs that it changed. With an id, a run that
 * does not exist is a `NOT_FOUND` error, and one in the wrong state a `CONFLICT`.
 */
export interface Runs {
  /** Newest first. */
  list(filter?: RunFilter & PageOptions): Promise<Page<Run>>;
  /** One run, with why it waits and what it has recorded. */
  get(id: string): Promise<RunDetail | null>;
  /** Gives a failed, lost or cancelled run another attempt now. A filter without `state` means failed and lost runs. */
  retry(target: string | RunFilter): Promise<number>;
  /** Cancels a waiting run, or aborts a running one on whichever node has it. Its children are cancelled too. */
  cancel(target: string | RunFilter): Promise<number>;
  /** Deletes a run that is not running. A filter without `state` means failed and lost runs. */
  discard(target: string | RunFilter): Promise<number>;
  /** Makes waiting runs due `at` a time, after a `delay`, or now. */
  reschedule(target: string | RunFilter, when?: { at?: Date | string; delay?: Duration }): Promise<number>;
  /** Answers a run's `waitFor`, now or when it comes to it. The first of a name wins: a later one resolves to `false`. */
  signal(id: string, name: string, data?: unknown): Promise<boolean>;
  /** Like a job's `result`, from any process. On a `RUN_FAILED` error, `error.run` is the run. */
  result<Result = unknown>(id: string, options?: ResultOptions): Promise<Result>;
}

async function signal(instance: Instance, id: string, name: string, data: unknown): Promise<boolean> {
  const { store } = instance.connection;
  const entry = signalEntry(identifier(name, 'The name of a signal'));
  const value = fromJson(toJson(data, `The data for signal ${show(name)}`));
  if (!isRunId(text(id, 'The id of a run'))) throw new KaalError('NOT_FOUND', `There is no run ${show(id)}.`);
  await needExtension(instance, 'runs.signal()');
  const [entries, at] = await Promise.all([store.entries([id]), instance.connection.now('exact')]);
  const json = JSON.stringify({ at, data: value } satisfies StoredSignal);
  const others = [...(entries.get(id) ?? [])].filter(([other]) => isSignalEntry(other) && other !== entry);
  if (
    others.length >= MOST_RECORDS ||
    others.reduce((size, [, one]) => size + one.length, json.length) > MOST_RECORDED_BYTES
  ) {
    throw new KaalError(
      'LIMIT_EXCEEDED',
      `Signal ${show(name)} is over the limit of ${MOST_RECORDS} signals or 16 MiB for one run.`,
    );
  }
  const answer = await store.signal(id, entry, json);
  if (answer === 'absent') throw new KaalError('NOT_FOUND', `There is no run ${show(id)}.`);
  if (answer === 'ended') throw new KaalError('CONFLICT', `Run ${show(id)} has ended, so it takes no signal.`);
  instance.notify('runs');
  return answer === 'stored';
}

export function runsApi(instance: Instance): Runs {
  const results = new Results(instance);
  return {
    async list(given) {
      const checks = { ...FILTER, limit: pageSize, after: place };
      const { limit = DEFAULT_PAGE_SIZE, after, ...filter } = readOptions(given, checks, 'runs.list()');
      if (filter.parentId !== undefined) await needExtension(instance, 'The parentId filter');
      const records = await instance.connection.store.listRuns({ ...toQuery(filter, after), limit: limit + 1 });
      const runs = records.map((record) => toRun(record, instance.settings.namespace));
      return toPage(runs, limit, (run) => run.id);
    },
    async get(id) {
      const { connection, settings } = instance;
      const [record] = isRunId(text(id, 'The id of a run')) ? await connection.store.getRuns([id]) : [];
      if (!record) return null;
      const [entries, reason] = await Promise.all([
        record.attached && connection.store.entries([id]),
        waitingFor(connection, record),
      ]);
      return withDetail(toRun(record, settings.namespace), entries?.get(id) ?? new Map(), reason);
    },
    retry: (target) => changeRuns(instance, 'retry', target),
    cancel: (target) => changeRuns(instance, 'cancel', target),
    discard: (target) => changeRuns(instance, 'discard', target),
    async reschedule(target, when) {
      const { at, delay } = readOptions(when, { at: instant, delay: duration() }, 'runs.reschedule()');
      if (at !== undefined && delay !== undefined) {
        throw new KaalError('INVALID_OPTION', 'Give either delay or at for runs.reschedule(), not both.');
      }
      const now = await needExtension(instance, 'runs.reschedule()');
      return changeRuns(instance, 'reschedule', target, at ?? now + (delay ?? 0));
    },
    signal: (id, name, data) => signal(instance, id, name, data),
    result: <Result>(id: string, options?: ResultOptions) => results.wait(id, options) as Promise<Result>,
  };
}
