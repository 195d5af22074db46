import { toError } from '../../basics/thrown';
import { readDetails } from '../../model/runs/details';
import type { Entries } from '../../model/runs/extended-record';
import type { Ending } from '../../model/runs/outcomes';
import { keepsOthersOut } from '../../model/runs/overlap';
import type { Outcome } from '../../model/runs/run-record';
import { termsIn } from '../../model/runs/transitions';
import type { Parts } from '../../node/parts';
import { Attempt } from './attempt';
import type { Budget } from './budget';
import { conclude } from './conclusion';
import { completeDraft } from './drafts';
import type { Held } from './held';
import { paced } from './pacing';
import { announceParking, needsPreparing, prepareRuns } from './preparation';
import type { Recorder } from './recorder';

type Needs = Parts<'settings' | 'registry' | 'terms' | 'journal' | 'connection' | 'notify'>;

/** What the starter needs of the worker. */
export interface Holder {
  readonly held: Iterable<Held>;
  readonly recorder: Recorder;
  readonly accepting: boolean;
  readonly stopping: boolean;
  readonly budget: Budget | undefined;
  renew(): Promise<unknown>;
  settle(held: Held, outcome: Outcome, attempted: boolean, error?: Error): void;
}

const UNSTARTED: Ending = { kind: 'unstarted' };
/** No job has this version, so a run that is given it is revised again. */
const NO_VERSION = '-';

/** Takes each leased run to its outcome: through an attempt, or straight back if it may not start. */
export class Starter {
  readonly #parts: Needs;
  readonly #holder: Holder;

  constructor(parts: Needs, holder: Holder) {
    this.#parts = parts;
    this.#holder = holder;
  }

  begin(held: readonly Held[]): Promise<void> {
    const { clock } = this.#parts.settings;
    const unready = held.filter(({ run }) => !run.revising && needsPreparing(this.#parts, run));
    if (unready.length > 0) {
      const preparing = this.#prepareAndBegin(unready);
      clock.track?.(preparing);
    }
    const ready = unready.length > 0 ? held.filter((one) => !unready.includes(one)) : held;
    const begin = (one: Held): boolean => {
      this.#begin(one);
      return one.attempt?.returned ?? false;
    };
    return paced(clock, ready, begin, this.#keepLeases);
  }

  async #prepareAndBegin(held: readonly Held[]): Promise<void> {
    const { settings, connection } = this.#parts;
    const runs = held.map(({ run }) => run);
    const prepared = await prepareRuns(this.#parts, runs).catch((err: unknown) => {
      settings.logger.warn({ err }, `${runs.length} run(s) were put off, as what they had recorded could not be read.`);
    });
    const begin = (one: Held): boolean => {
      const runAt = connection.time.now() + Math.min(settings.tickInterval, prepared ? 5_000 : 500);
      if (prepared && !prepared.yielding.has(one.run.id)) this.#begin(one, prepared.entries.get(one.run.id));
      else this.#holder.settle(one, { ...conclude(this.#parts, one.run, UNSTARTED), runAt }, false);
      return false;
    };
    await paced(settings.clock, held, begin, this.#keepLeases);
  }

  /**
   * The keeper cannot get a renewal through in time while one handler after another blocks the event loop. Between short
   * slices it can, and more renewals would only burden a backend that is slow already.
   */
  readonly #keepLeases = async (slice: number): Promise<void> => {
    const { clock, leaseTtl } = this.#parts.settings;
    if (slice < leaseTtl / 30) return;
    const due = clock.elapsed() + (2 * leaseTtl) / 3;
    const aging = [...this.#holder.held].some(({ leaseEnds }) => leaseEnds < due && Number.isFinite(leaseEnds));
    if (aging) await this.#holder.renew().catch(() => {});
  };

  #begin(held: Held, entries?: Entries): void {
    const { run } = held;
    const { settings, registry, journal, connection } = this.#parts;
    const job = run.job === null ? undefined : registry.jobs.get(run.job);
    const began = settings.clock.elapsed();
    // A node that was frozen, or kept busy by the handlers before this one, may wake with a lease that has lapsed.
    if (!this.#holder.accepting || began >= held.leaseEnds) {
      this.#end(held, UNSTARTED);
    } else if (run.draft && job) {
      const completing = completeDraft(run, job).then(
        (outcome) => this.#holder.settle(held, outcome, false),
        (error: unknown) => this.#end(held, { kind: 'failed', error: toError(error), retryIn: null }),
      );
      settings.clock.track?.(completing);
    } else if (readDetails(run.details).unkeyed) {
      const outcome = conclude(this.#parts, run, UNSTARTED);
      this.#holder.settle(held, { ...outcome, terms: termsIn(run), revision: { version: NO_VERSION } }, false);
    } else {
      const attempt = new Attempt(this.#parts, this.#holder.recorder, run, entries, (ending, last) => {
        this.#holder.budget?.note(run, settings.clock.elapsed() - began);
        this.#end(held, ending, last);
      });
      this.#holder.budget?.note(run, attempt.timeout ?? 0);
      if (this.#holder.budget?.admits(run) === false) {
        this.#end(held, UNSTARTED);
        return;
      }
      held.attempt = attempt;
      if (this.#holder.stopping) attempt.announceStop();
      journal.started(run, connection.time.now());
      attempt.start();
    }
  }

  #end(held: Held, ending: Ending, entries?: Map<string, string>): void {
    const { run } = held;
    const outcome = conclude(this.#parts, run, ending, entries);
    if (ending.kind === 'parked' && run.key !== null && keepsOthersOut(run)) {
      const announcing = announceParking(this.#parts, run.key, ending.until).then(
        () => this.#holder.settle(held, outcome, false),
        // It is due again at once, so it has its next pass before a later occurrence starts.
        () => this.#end(held, UNSTARTED, entries),
      );
      this.#parts.settings.clock.track?.(announcing);
      return;
    }
    const attempted = ending.kind !== 'unstarted' && ending.kind !== 'parked';
    this.#holder.settle(held, outcome, attempted, ending.kind === 'failed' ? ending.error : undefined);
  }
}
