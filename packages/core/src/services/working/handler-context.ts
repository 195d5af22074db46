import { type Duration, parseDuration } from '../../basics/duration';
import { type RunLogger, taggedLogger } from '../../basics/logger';
import { toError } from '../../basics/thrown';
import type { RunContext } from '../../model/runs/context';
import type { Ending } from '../../model/runs/outcomes';
import { fireTimeOf, idempotencyKeyOf } from '../../model/runs/run';
import type { RunRecord } from '../../model/runs/run-record';
import { runTags } from '../../node/journal';
import type { Settings } from '../../node/settings';

/** What the context needs from the attempt behind it. */
export interface ContextSource {
  readonly signal: AbortSignal;
  /** The handler chose how the attempt ends. The choice stands even if it catches what is then thrown. */
  choose(ending: Ending): void;
}

const PARTS = Symbol('parts');

interface Parts {
  readonly run: RunRecord;
  readonly source: ContextSource;
  readonly logger: Settings['logger'];
  tagged: RunLogger | undefined;
}

// The signal and the logger are made on first use: most handlers never touch them, and they cost more than the rest.
// They are own properties, so that a copy of the context has them, with getters that all contexts share: a getter
// made for each context would give each a shape of its own.
const SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: { [PARTS]: Parts }) {
    return this[PARTS].source.signal;
  },
};
const LOGGER: PropertyDescriptor = {
  enumerable: true,
  get(this: { [PARTS]: Parts }) {
    const parts = this[PARTS];
    parts.tagged ??= taggedLogger(parts.logger, { ...runTags(parts.run), attempt: parts.run.attempt });
    return parts.tagged;
  },
};

export function handlerContext(
  run: RunRecord,
  { namespace, logger }: Settings,
  deadline: Date | null,
  source: ContextSource,
): RunContext {
  const context = {
    id: run.id,
    key: run.key,
    job: run.job,
    queue: run.queue,
    fireTime: new Date(fireTimeOf(run)),
    idempotencyKey: idempotencyKeyOf(run, namespace),
    attempt: run.attempt,
    maxAttempts: run.maxAttempts,
    deadline,
    snooze(delay: Duration): never {
      source.choose({ kind: 'snoozed', delay: parseDuration(delay, 'The delay for snooze()') });
      throw new Error(`The run was snoozed for ${delay}.`);
    },
    fail(reason: unknown): never {
      const error = toError(reason);
      source.choose({ kind: 'failed', error, retryIn: null });
      throw error;
    },
  } satisfies Omit<RunContext, 'signal' | 'logger'>;
  Object.defineProperty(context, PARTS, { value: { run, source, logger, tagged: undefined } satisfies Parts });
  Object.defineProperty(context, 'signal', SIGNAL);
  return Object.defineProperty(context, 'logger', LOGGER) as RunContext;
}
