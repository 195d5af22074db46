import { KaalError } from '../basics/errors';
import { didYouMean } from '../basics/options/nearest';
import { show } from '../basics/show';
import type { JobDefinition } from '../model/jobs/job';
import { checkGroups } from '../model/jobs/limits';
import { validate } from '../model/jobs/schema';
import { termsOf } from '../model/jobs/terms';
import type { RunHook } from '../model/runs/context';
import type { Declaration } from '../model/schedules/definition';
import { fillPlaceholders } from '../model/schedules/placeholders';

const duplicate = (key: string): KaalError =>
  new KaalError('DUPLICATE_KEY', `Schedule ${show(key)} is already registered.`);

/** The schedules, jobs and hooks that this process has in its code. */
export class Registry {
  readonly schedules = new Map<string, Declaration>();
  readonly jobs = new Map<string, JobDefinition>();
  readonly jobNames = new Set<string>();
  /** The keys of the schedules that have a callback. */
  readonly callbacks = new Set<string>();
  hooks: readonly RunHook[] = [];
  /** Goes up with each change to the schedules. */
  revision = 0;
  /** For hot reloading: a key or name that is given again replaces the earlier one. */
  replacing = false;

  /** Adds all of them, or none. */
  declare(declarations: readonly Declaration[]): void {
    const keys = new Set<string>();
    for (const { key } of declarations) {
      const error = keys.has(key) ? duplicate(key) : this.taken(key);
      if (error) throw error;
      keys.add(key);
    }
    for (const declaration of declarations) {
      this.schedules.set(declaration.key, declaration);
      if (declaration.callback) this.callbacks.add(declaration.key);
      else this.callbacks.delete(declaration.key);
    }
    this.revision++;
  }

  /** The error for a key that cannot be registered again. */
  taken(key: string): KaalError | undefined {
    return this.schedules.has(key) && !this.replacing ? duplicate(key) : undefined;
  }

  undeclare(key: string): boolean {
    this.callbacks.delete(key);
    this.revision++;
    return this.schedules.delete(key);
  }

  addJob(job: JobDefinition): void {
    if (this.jobs.has(job.name) && !this.replacing) {
      throw new KaalError('DUPLICATE_KEY', `Job ${show(job.name)} is already registered.`);
    }
    this.jobs.set(job.name, job);
    this.jobNames.add(job.name);
  }

  /** The queues that the schedules' runs go to. */
  queues(): Set<string> {
    const queueOf = ({ definition }: Declaration): string =>
      termsOf(definition, definition.job === undefined ? null : this.jobs.get(definition.job)).queue;
    return new Set(Array.from(this.schedules.values(), queueOf));
  }

  /** The error for a schedule that names a job which this process lacks. */
  unknownJob({ key, definition: { job } }: Declaration): KaalError | undefined {
    if (job === undefined || this.jobs.has(job)) return undefined;
    const hint = didYouMean(job, this.jobNames) || ' Register it with kaal.job().';
    return new KaalError('UNKNOWN_JOB', `job for schedule ${show(key)}: there is no job ${show(job)}.${hint}`);
  }

  /**
   * Throws unless the groups agree, and each schedule's job is here and takes its payload. Jobs may be registered after
   * their schedules.
   */
  async check(): Promise<void> {
    checkGroups(this.jobs.values());
    for (const declaration of this.schedules.values()) {
      const unknown = this.unknownJob(declaration);
      if (unknown) throw unknown;
      const { key, definition } = declaration;
      const job = definition.job === undefined ? undefined : this.jobs.get(definition.job);
      if (!job?.schema) continue;
      const sample = { namespace: 'kaal', key, fireTime: 1_000_000_000_000 };
      const payload = definition.placeholders
        ? JSON.parse(fillPlaceholders(definition.payload, sample))
        : definition.payload;
      await validate(job.name, job.schema, payload).catch((error: Error) => {
        throw new KaalError('INVALID_PAYLOAD', `Schedule ${show(key)}: ${error.message}`, { cause: error });
      });
    }
  }
}
