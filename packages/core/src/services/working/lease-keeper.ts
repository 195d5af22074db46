import { KaalError } from '../../basics/errors';
import type { Parts } from '../../node/parts';
import { BATCH_ITEMS, inBatches } from '../../storage/call-size';
import { Loop } from '../loop';
import type { Held } from './held';
import type { Worker } from './worker';

type Needs = Parts<'node' | 'settings' | 'events' | 'connection'>;

/** After a freeze a lease may have lapsed and still be this node's, so a renewal gets this long to say so. */
const LAST_CHANCE = 1_000;

/** Renews the leases that this node holds, and stops the handlers whose lease is gone or whose run was cancelled. */
export class LeaseKeeper {
  readonly loop: Loop;
  readonly #parts: Needs;
  readonly #worker: Worker;
  readonly #period: number;

  constructor(parts: Needs, worker: Worker) {
    const { leaseTtl, tickInterval } = parts.settings;
    this.#parts = parts;
    this.#worker = worker;
    this.#period = Math.floor(leaseTtl / 3);
    this.loop = new Loop(parts, 'renew leases', Math.min(tickInterval, this.#period), () => this.#pass());
    worker.onLease = () => this.loop.wakeIn(this.#period);
    worker.renew = () => this.loop.run();
    worker.onUnanswered = () => this.loop.wakeIn(50);
  }

  async #pass(): Promise<number | undefined> {
    const { clock } = this.#parts.settings;
    const held = [...this.#worker.held].filter(({ leaseEnds }) => Number.isFinite(leaseEnds));
    const firstEnd = held.reduce((end, { leaseEnds }) => Math.min(end, leaseEnds), Number.POSITIVE_INFINITY);
    const giveUpLapsed = (): void => {
      for (const one of this.#worker.held) if (one.leaseEnds <= clock.elapsed()) giveUp(one);
    };
    const cancel = held.length > 0 && clock.timer(Math.max(LAST_CHANCE, firstEnd - clock.elapsed()), giveUpLapsed);
    try {
      for (const batch of inBatches(held)) await this.#renew(batch);
    } catch (error) {
      giveUpLapsed();
      throw error;
    } finally {
      if (cancel) cancel();
    }
    if (this.#worker.unanswered.size > 0) await this.#returnStrays();
    return this.#worker.held.size > 0 ? this.#period : undefined;
  }

  async #renew(batch: readonly Held[]): Promise<void> {
    const { clock, leaseTtl } = this.#parts.settings;
    // Of two leases of one run, only the later can still be this node's.
    const latest = new Map(batch.map((held) => [held.run.id, held]));
    const leases = [...latest.values()].map(({ run }) => ({ id: run.id, token: run.token ?? '' }));
    const leaseEnds = clock.elapsed() + leaseTtl;
    const kept = await this.#parts.connection.store.renew(leases, leaseTtl);
    for (const held of batch) {
      const cancelled = latest.get(held.run.id) === held ? kept.get(held.run.id) : undefined;
      if (cancelled === undefined) giveUp(held);
      else held.leaseEnds = leaseEnds;
      if (cancelled) held.attempt?.cancel();
      // It has yet to begin, and now will not.
      if (cancelled !== false && !held.attempt && !held.ended) held.leaseEnds = Number.NEGATIVE_INFINITY;
    }
  }

  /** A claim or firing whose reply was lost leaves runs leased to this node that it never started. They go back. */
  async #returnStrays(): Promise<void> {
    const { connection, settings, node } = this.#parts;
    const { unanswered } = this.#worker;
    const tokens = new Map(unanswered);
    // A lease that is being handed back is still listed as running.
    const known = new Set([...this.#worker.held].map(({ run }) => `${run.id} ${run.token}`));
    let before: string | undefined;
    do {
      const runs = await connection.store.listRuns({ node, states: ['running'], before, limit: BATCH_ITEMS });
      for (const run of runs) {
        if (run.token === null || !tokens.has(run.token) || known.has(`${run.id} ${run.token}`)) continue;
        this.#worker.handBack(run);
      }
      before = runs[BATCH_ITEMS - 1]?.id;
    } while (before !== undefined);
    // A call that was given up may still reach the backend, or go on to lease more, so its token is kept for a while.
    for (const [token, until] of tokens) if (until < settings.clock.elapsed()) unanswered.delete(token);
  }
}

function giveUp({ attempt }: Held): void {
  if (!attempt) return;
  attempt.interrupt(new KaalError('LEASE_LOST', 'The node could not renew its lease on the run.'));
  attempt.abandon();
}
