import { KaalError } from '../basics/errors';
import { identifier, integer } from '../basics/options/checks';
import { type Check, invalid, isRecord, readOptions } from '../basics/options/read-options';
import { show } from '../basics/show';

/** Slots that several queues share. They are served in the order named, and a trailing `*` matches a prefix. */
export interface Pool {
  readonly names: readonly string[];
  readonly concurrency: number;
}

export interface QueueSettings {
  /** Concurrency by queue, or by name in a pool; `null` is every queue. */
  readonly queues: ReadonlyMap<string, number> | null;
  /** Set when `queues` was given as a list. */
  readonly pools: readonly Pool[] | null;
}

export const DEFAULT_CONCURRENCY = 100;

const concurrency = integer(1, 100_000);

const names: Check<string[]> = (value, name) => {
  if (!Array.isArray(value) || value.length === 0) throw invalid(name, value, "a list such as ['urgent', 'mail*']");
  return value.map((item) => {
    const queue = identifier(item, name);
    if (queue.slice(0, -1).includes('*')) throw invalid(name, queue, "a name with '*' only at its end");
    return queue;
  });
};

function readPool(value: unknown, index: number): Pool {
  const owner = `entry ${index} of queues`;
  const pool = readOptions(value ?? null, { names, concurrency }, owner);
  if (!pool.names) throw new KaalError('INVALID_OPTION', `Give names for ${owner}, as in { names: ['default'] }.`);
  return { names: pool.names, concurrency: pool.concurrency ?? DEFAULT_CONCURRENCY };
}

export const queueSettings: Check<QueueSettings> = (value, name) => {
  const queues = new Map<string, number>();
  if (Array.isArray(value) && value.every((entry) => typeof entry !== 'string')) {
    const pools = value.map(readPool);
    for (const pool of pools) for (const one of pool.names) queues.set(one, (queues.get(one) ?? 0) + pool.concurrency);
    return { queues, pools };
  }
  if (!isRecord(value)) {
    throw invalid(
      name,
      value,
      "an object such as { default: { concurrency: 200 } }, or pools such as [{ names: ['a', 'b'] }]",
    );
  }
  for (const [queue, options] of Object.entries(value)) {
    identifier(queue, name);
    queues.set(queue, readOptions(options, { concurrency }, `queue ${show(queue)}`).concurrency ?? DEFAULT_CONCURRENCY);
  }
  return { queues, pools: null };
};
