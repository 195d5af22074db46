import { idPrefix, isRunId } from '../basics/ids';
import { identifier, instant, oneOf } from '../basics/options/checks';
import { type Check, type Checked, invalid } from '../basics/options/read-options';
import type { RunQuery, RunState } from '../model/runs/run-record';

/** Every given field must match. */
export interface RunFilter {
  key?: string;
  job?: string;
  queue?: string;
  node?: string;
  /** The children of this run. */
  parentId?: string;
  state?: RunState | readonly RunState[];
  /** From this time, and before that one: the fire time of a schedule's run, or when any other was enqueued. */
  since?: Date | string;
  until?: Date | string;
}

const state = oneOf<RunState>('waiting', 'running', 'succeeded', 'failed', 'lost', 'cancelled', 'skipped', 'missed');

const states: Check<RunState[]> = (value, name) => {
  if (!Array.isArray(value)) return [state(value, name)];
  if (value.length === 0) throw invalid(name, value, 'at least one state');
  return [...new Set(value.map((item) => state(item, name)))];
};

export const place: Check<string | undefined> = (value, name) => {
  if (value === null) return undefined;
  if (typeof value === 'string' && isRunId(value)) return value;
  throw invalid(name, value, "the 'next' of an earlier page");
};

const runId: Check<string> = (value, name) => {
  if (typeof value === 'string' && isRunId(value)) return value;
  throw invalid(name, value, 'the id of a run');
};

export const FILTER = {
  key: identifier,
  job: identifier,
  queue: identifier,
  node: identifier,
  parentId: runId,
  state: states,
  since: instant,
  until: instant,
} satisfies Record<keyof RunFilter, Check<unknown>>;

export function toQuery(filter: Checked<typeof FILTER>, after?: string): Omit<RunQuery, 'limit'> {
  const { state, since, until, parentId, ...fields } = filter;
  const bounds = [after, until === undefined ? undefined : idPrefix(until)];
  return {
    ...fields,
    ...(parentId !== undefined && { parent: parentId }),
    states: state,
    from: since === undefined ? undefined : idPrefix(since),
    before: bounds.sort()[0],
  };
}
