import { digest } from '../../basics/ids';
import type { Checked } from '../../basics/options/read-options';
import type { FLOW_CHECKS, KeyFunction } from './flow-options';

/** The options of a job that its waiting runs follow. */
export interface JobTerms extends Readonly<Checked<typeof FLOW_CHECKS>> {
  readonly name: string;
  readonly version: string;
  readonly queue?: string | undefined;
  readonly priority?: number | undefined;
  readonly maxAttempts?: number | undefined;
  readonly unique?: boolean | KeyFunction | undefined;
  readonly uniqueFor?: number | undefined;
  readonly keep?: number | undefined;
  /** These terms were read from the backend, and lack key functions that a run needs. */
  readonly partial?: boolean | undefined;
}

/** A job's terms as the backend holds them for every process, in a notice. Fields may be added but not changed. */
export interface PublishedTerms {
  /** Stands for `terms`. */
  readonly id: string;
  readonly terms: JobTerms;
  /** The limits that have a key function. */
  readonly keyed: readonly ('concurrency' | 'rateLimit')[];
  /** The ids that these terms took over from. A node that has one of those yields for as long as these are held. */
  readonly replaced: readonly string[];
}

/** A key function counts by its source, so a change in what it closes over goes unseen. */
export function versionOf(job: Omit<JobTerms, 'version'>): string {
  const { queue, priority, maxAttempts, concurrency, rateLimit, fair, ordered, debounce } = job;
  const terms = { queue, priority, maxAttempts, concurrency, rateLimit, fair, ordered, debounce };
  return digest(JSON.stringify(terms, (_, value) => (typeof value === 'function' ? String(value) : value))).slice(0, 8);
}

/** Whether a run's terms depend on its payload. */
export function isKeyed(job: JobTerms): boolean {
  return Boolean(job.concurrency?.key ?? job.rateLimit?.key ?? job.fair ?? job.ordered ?? job.debounce?.key);
}

/** `keep` is the node's setting. */
export function toPublish(job: JobTerms, keep: number | undefined): PublishedTerms {
  const { name, version, queue, priority, maxAttempts, unique, uniqueFor, concurrency, rateLimit, debounce } = job;
  const json = JSON.stringify({
    ...{ name, version, queue, priority, maxAttempts, unique, uniqueFor, concurrency, rateLimit, debounce },
    keep: job.keep ?? keep,
    partial: isKeyed(job) || undefined,
  });
  return {
    id: jobTag(name) + digest(json).slice(0, 8),
    terms: JSON.parse(json),
    keyed: (['concurrency', 'rateLimit'] as const).filter((limit) => job[limit]?.key),
    replaced: [],
  };
}

/** How the ids of a job's terms begin. */
export function jobTag(name: string): string {
  return digest(name).slice(0, 8);
}
