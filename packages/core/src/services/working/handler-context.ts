import { type Duration, parseDuration } from '../../basics/duration';
import { fromJson } from '../../basics/json';
import { type Logger, type RunLogger, taggedLogger } from '../../basics/logger';
import { toError } from '../../basics/thrown';
import type { RunContext } from '../../model/runs/context';
import { CURSOR } from '../../model/runs/entries';
import type { Entries } from '../../model/runs/extended-record';
import type { Ending } from '../../model/runs/outcomes';
import { fireTimeOf, idempotencyKeyOf } from '../../model/runs/run';
import type { RunRecord } from '../../model/runs/run-record';
import { runTags } from '../../node/journal';
import type { Parts } from '../../node/parts';
import { allChildren } from '../steps/children';
import type { Pass } from '../steps/pass';
import { checkpoint, runStep } from '../steps/step';
import { sleep, waitFor } from '../steps/waits';
import type { Trail } from './trail';

/** What the context needs from the attempt behind it. */
export interface ContextSource {
  readonly signal: AbortSignal;
  readonly stopping: AbortSignal;
  /** As they were when the attempt began. */
  readonly entries: Entries | undefined;
  /** There is none where nothing can be stored. */
  readonly trail: Trail | undefined;
  readonly pass: Pass;
  /** The handler chose how the attempt ends. The choice stands even if it catches what is then thrown. */
  choose(ending: Ending): void;
}

const BEHIND = Symbol('behind');

interface Behind {
  readonly run: RunRecord;
  readonly source: ContextSource;
  readonly parts: Parts<'settings' | 'connection'>;
  logger: RunLogger | undefined;
}

function loggerOf({ run, source, parts: { settings } }: Behind): RunLogger {
  const tags = { ...runTags(run), attempt: run.attempt };
  const method =
    (level: keyof Logger): Logger[typeof level] =>
    (fields, message) => {
      settings.logger[level]({ ...tags, ...fields }, message);
      if (settings.logLines > 0) source.trail?.log(level, run.attempt, fields, message);
    };
  return taggedLogger(
    { debug: method('debug'), info: method('info'), warn: method('warn'), error: method('error') },
    {},
  );
}

// Most handlers never touch these, so each is made on use. They are own properties, so that a copy of the context has
// them, with getters that all contexts share: a getter made for each context would give each a shape of its own.
const lazy = (make: (behind: Behind) => unknown): PropertyDescriptor => ({
  enumerable: true,
  get(this: { [BEHIND]: Behind }) {
    return make(this[BEHIND]);
  },
});
const SIGNAL = lazy(({ source }) => source.signal);
const STOPPING = lazy(({ source }) => source.stopping);
const LOGGER = lazy((behind) => {
  behind.logger ??= loggerOf(behind);
  return behind.logger;
});

export function handlerContext(
  run: RunRecord,
  parts: Behind['parts'],
  deadline: Date | null,
  source: ContextSource,
): RunContext {
  const idempotencyKey = idempotencyKeyOf(run, parts.settings.namespace);
  const context = {
    id: run.id,
    key: run.key,
    job: run.job,
    queue: run.queue,
    fireTime: new Date(fireTimeOf(run)),
    idempotencyKey,
    attempt: run.attempt,
    maxAttempts: run.maxAttempts,
    deadline,
    cursor: fromJson(source.entries?.get(CURSOR) ?? null),
    snooze(delay: Duration): never {
      source.choose({ kind: 'snoozed', delay: parseDuration(delay, 'The delay for snooze()') });
      throw new Error(`The run was snoozed for ${delay}.`);
    },
    fail(reason: unknown): never {
      const error = toError(reason);
      source.choose({ kind: 'failed', error, retryIn: null });
      throw error;
    },
    progress(progress: unknown): void {
      parts.connection.need('run.progress()');
      source.trail?.progress(progress);
    },
    step: (name: unknown, work: unknown) => runStep(source.pass, name, work, idempotencyKey),
    sleep: (name: unknown, until: unknown) => sleep(source.pass, name, until),
    waitFor: (name: unknown, options: unknown) => waitFor(source.pass, name, options),
    all: (name: unknown, children: unknown) => allChildren(source.pass, name, children),
    checkpoint: (cursor: unknown) => checkpoint(source.pass, cursor),
  } satisfies Record<Exclude<keyof RunContext, 'signal' | 'stopping' | 'logger'>, unknown>;
  Object.defineProperty(context, BEHIND, { value: { run, source, parts, logger: undefined } satisfies Behind });
  Object.defineProperty(context, 'signal', SIGNAL);
  Object.defineProperty(context, 'stopping', STOPPING);
  return Object.defineProperty(context, 'logger', LOGGER) as unknown as RunContext;
}
