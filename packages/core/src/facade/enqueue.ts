import { KaalError } from '../basics/errors';
import { digest, newRunId } from '../basics/ids';
import { fingerprint, fromJson, toJson } from '../basics/json';
import { anything, duration, identifier, instant } from '../basics/options/checks';
import { type Check, type Checked, invalid, readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';
import { type Enqueued, type EnqueueOptions, type JobDefinition, RUN_CHECKS } from '../model/jobs/job';
import { validate } from '../model/jobs/schema';
import { hasLimits, jobLimits, keyOf, termsOf } from '../model/jobs/terms';
import { backoffRule } from '../model/runs/backoff';
import { writeDetails } from '../model/runs/details';
import type { NewRun } from '../model/runs/run-record';
import type { Instance } from '../node/instance';
import { traceEnqueue } from '../node/tracing';
import { storeRuns } from './store-runs';

const UNIQUE_FOR = 3_600_000;

const RUN_OPTIONS = {
  ...RUN_CHECKS,
  delay: duration(),
  at: instant,
  uniqueKey: identifier,
  uniqueFor: duration(1),
  backoff: backoffRule,
} satisfies Record<Exclude<keyof EnqueueOptions, 'tx'>, Check<unknown>>;
const ONE = { ...RUN_OPTIONS, tx: anything };
const ITEM = { ...RUN_OPTIONS, payload: anything };

interface Item {
  readonly options: Checked<typeof RUN_OPTIONS>;
  readonly json: string | null;
}

function toItem(options: Item['options'], payload: unknown, owner: string): Item {
  if (options.delay !== undefined && options.at !== undefined) {
    throw new KaalError('INVALID_OPTION', `Give either delay or at for ${owner}, not both.`);
  }
  return { options, json: toJson(payload, `payload for ${owner}`) };
}

export async function enqueueOne(
  instance: Instance,
  name: string,
  payload: unknown,
  given: unknown,
): Promise<Enqueued> {
  const owner = `job ${show(name)}`;
  const options = readOptions(given, ONE, owner);
  const [run] = await enqueue(instance, name, [toItem(options, payload, owner)], options.tx);
  return run as Enqueued;
}

/** Nothing is stored unless every item is good. */
export async function enqueueMany(
  instance: Instance,
  name: string,
  list: unknown,
  given: unknown,
): Promise<Enqueued[]> {
  const job = `job ${show(name)}`;
  if (!Array.isArray(list)) throw invalid(`The items for ${job}`, list, 'a list such as [{ payload }]');
  const { tx } = readOptions(given, { tx: anything }, `enqueueMany() of ${job}`);
  const items = Array.from(list, (item, index) => {
    const owner = `item ${index} of ${job}`;
    const options = readOptions(item ?? null, ITEM, owner);
    return toItem(options, options.payload, owner);
  });
  return enqueue(instance, name, items, tx);
}

async function enqueue(instance: Instance, name: string, items: readonly Item[], appTx: unknown): Promise<Enqueued[]> {
  const tx = instance.connection.join(appTx);
  const job = instance.registry.jobs.get(identifier(name, 'The name of a job'));
  const payloads: unknown[] = [];
  if (job && (job.schema || job.unique || hasLimits(job))) {
    for (const { json } of items) {
      payloads.push(job.schema ? await validate(name, job.schema, fromJson(json)) : fromJson(json));
    }
  }
  return traceEnqueue(name, items.length, async (trace) => {
    // Asking the backend for the time could wait for the very connection that the transaction holds.
    const now = await instance.connection.now(tx === undefined ? 'recent' : 'offline');
    const runs = items.map((item, index) => newRun(name, job, item, payloads[index], now, trace));
    return storeRuns(instance, runs, now, tx);
  });
}

function newRun(
  name: string,
  job: JobDefinition | undefined,
  { options, json }: Item,
  payload: unknown,
  now: number,
  trace: string | undefined,
): NewRun {
  const { queue, priority, maxAttempts, timeout, backoff, uniqueKey } = options;
  const runAt = options.at ?? now + (options.delay ?? 0);
  let unique = uniqueKey;
  if (unique === undefined && job?.unique) {
    unique = job.unique === true ? fingerprint(json) : keyOf(job, 'unique', job.unique, payload);
  }
  const until = Math.max(runAt, now) + (options.uniqueFor ?? job?.uniqueFor ?? UNIQUE_FOR);
  const given = job ? undefined : { queue, priority, maxAttempts };
  return {
    id: newRunId(now),
    key: null,
    job: name,
    draft: !job,
    state: 'waiting',
    payload: json,
    details: writeDetails({ timeout, backoff, uniqueKey, trace, given }),
    fireTime: runAt,
    runAt,
    reason: null,
    hold: unique === undefined ? null : { id: digest('unique', name, unique), until },
    ...termsOf(options, job, job && jobLimits(job, payload)),
  };
}
