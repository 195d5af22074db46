import type { StoredBackoff } from './backoff';

/** The terms that an enqueue or a schedule set itself. */
export interface GivenTerms {
  readonly queue?: string | undefined;
  readonly priority?: number | undefined;
  readonly maxAttempts?: number | undefined;
}

/** What a run carries that no backend needs to understand. It is stored, so fields may be added but not changed. */
export interface RunDetails {
  readonly timeout?: number | undefined;
  /** For `timeout: 'next'`: the schedule's next occurrence. */
  readonly next?: number | undefined;
  readonly keep?: number | undefined;
  readonly backoff?: StoredBackoff | undefined;
  readonly uniqueKey?: string | undefined;
  /** The W3C `traceparent` of the span that enqueued it. */
  readonly trace?: string | undefined;
  /** The terms that its job's options must not override. */
  readonly given?: GivenTerms | undefined;
  /** Its schema or a key function threw, so it must be revised again before it starts. */
  readonly unkeyed?: true | undefined;
  /** A node died while revising it among others. */
  readonly suspect?: true | undefined;
  /** It has been parked, and keeps its schedule's `overlap` until it ends. */
  readonly parked?: true | undefined;
  /** For a child: how many ancestors it has, and the most bytes of result that its parent takes from it. */
  readonly depth?: number | undefined;
  readonly room?: number | undefined;
  /** For a schedule's run that an operator asked for. */
  readonly origin?: 'trigger' | 'backfill' | undefined;
  /** For a record of occurrences that did not run: how many, and the time of the last. */
  readonly count?: number;
  readonly last?: number;
}

const NONE: RunDetails = {};

export function writeDetails(details: RunDetails): string | null {
  for (const field in details) if (details[field as keyof RunDetails] !== undefined) return JSON.stringify(details);
  return null;
}

export function readDetails(json: string | null): RunDetails {
  return json === null ? NONE : JSON.parse(json);
}
