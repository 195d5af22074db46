import type { RunRecord } from '../backend/run-record';
import { type Duration, parseDuration } from '../duration';
import { runTags } from '../journal';
import { type RunLogger, taggedLogger } from '../logger';
import type { Settings } from '../options/settings';
import { toError } from '../runs/attempt-errors';
import type { RunContext } from '../runs/context';
import { fireTimeOf, idempotencyKeyOf } from '../runs/run';
import type { Ending } from './outcomes';

/** What the context needs from the attempt behind it. */
export interface ContextSource {
  readonly signal: AbortSignal;
  /** The handler chose how the attempt ends. The choice stands even if it catches what is then thrown. */
  choose(ending: Ending): void;
}

/** The signal and the logger are made on first use: most handlers never touch them, and they cost more than the rest. */
export function handlerContext(
  run: RunRecord,
  { namespace, logger }: Settings,
  deadline: Date | null,
  source: ContextSource,
): RunContext {
  let tagged: RunLogger | undefined;
  return {
    id: run.id,
    key: run.key,
    job: run.job,
    queue: run.queue,
    fireTime: new Date(fireTimeOf(run)),
    idempotencyKey: idempotencyKeyOf(run, namespace),
    attempt: run.attempt,
    maxAttempts: run.maxAttempts,
    deadline,
    get signal() {
      return source.signal;
    },
    get logger() {
      tagged ??= taggedLogger(logger, { ...runTags(run), attempt: run.attempt });
      return tagged;
    },
    snooze(delay: Duration): never {
      source.choose({ kind: 'snoozed', delay: parseDuration(delay, 'The delay for snooze()') });
      throw new Error(`The run was snoozed for ${delay}.`);
    },
    fail(reason: unknown): never {
      const error = toError(reason);
      source.choose({ kind: 'failed', error, retryIn: null });
      throw error;
    },
  };
}
