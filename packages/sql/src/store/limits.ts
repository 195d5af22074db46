import type { Limit } from '@kaal/core/backend';
import { type RateLog, rateOpensAt, withClaim } from '@kaal/core/internal';
import { ENTRIES, RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { ENTRY_COLUMNS, type Entry, lockEntries, RECHECK_AFTER } from './entries';
import { type Bound, sizesFor } from './sizes';

/**
 * An entry lists the leases that were given under a concurrency limit. Only those that are still their run's own count,
 * so ending a lease never touches the entry, and no crash can leak a slot.
 */
type Holder = readonly [run: string, token: string];

export const SLOTS = 'slots/';
const RATE = 'rate/';

const entryId = ({ id, window }: Limit): string => (window === null ? SLOTS : RATE) + id;

/** The holders of each of these entries that are still running. */
export async function runningHolders(db: Session, entries: readonly Entry[]): Promise<Map<string, Holder[]>> {
  const recorded = entries.map(({ id, data }): [string, Holder[]] => [id, JSON.parse(data ?? '[]')]);
  const ids = recorded.flatMap(([, holders]) => holders.map(([run]) => run));
  const runs = await db.lookup(RUNS, ['token'], ids);
  return new Map(recorded.map(([id, all]) => [id, all.filter(([run, token]) => runs.get(run)?.token === token)]));
}

/** How much of some limits is in use at one moment. */
export class Usage {
  readonly now: number;
  readonly #holders: Map<string, Holder[]>;
  readonly #logs: Map<string, RateLog>;
  readonly #sizes: ReadonlyMap<string, Bound>;
  readonly #expiries = new Map<string, number>();

  constructor(
    now: number,
    holders = new Map<string, Holder[]>(),
    logs = new Map<string, RateLog>(),
    sizes = new Map<string, Bound>(),
  ) {
    this.now = now;
    this.#holders = holders;
    this.#logs = logs;
    this.#sizes = sizes;
  }

  /** With `lock`, no other claim can add to these limits until the transaction ends. Without `resized`, no size is set. */
  static async read(db: Session, limits: readonly Limit[], how: { lock: boolean; resized: boolean }): Promise<Usage> {
    const ids = [...new Set(limits.map(entryId))];
    const found = how.lock ? await lockEntries(db, ids) : await db.lookup(ENTRIES, ENTRY_COLUMNS, ids);
    const slots = [...found.values()].filter(({ id }) => id.startsWith(SLOTS));
    const holders = await runningHolders(db, slots);
    const sizes = how.resized ? await sizesFor(db, limits) : undefined;
    const now = await db.now();
    const rates = [...found.values()].filter(({ id, ends_at }) => id.startsWith(RATE) && Number(ends_at) > now);
    return new Usage(now, holders, new Map(rates.map(({ id, data }) => [id, JSON.parse(data ?? '[]')])), sizes);
  }

  #bound(limit: Limit): Bound {
    return this.#sizes.get(limit.id) ?? this.#sizes.get(limit.family ?? '') ?? limit;
  }

  /** When time alone lets one more run through: `now` if it may go at once, and infinity if a run must end first. */
  opensAt(limit: Limit): number {
    const { max, window } = this.#bound(limit);
    if (window !== null) return rateOpensAt(this.#logs.get(entryId(limit)) ?? [], max, window, this.now);
    return this.free(limit) > 0 ? this.now : Number.POSITIVE_INFINITY;
  }

  /** Those of the limits that let no run through now. */
  closed(limits: readonly Limit[]): Limit[] {
    return limits.filter((limit) => this.opensAt(limit) > this.now);
  }

  /** How many more runs it lets through now. */
  free(limit: Limit): number {
    const { max, window } = this.#bound(limit);
    if (window === null) return max - (this.#holders.get(entryId(limit))?.length ?? 0);
    const log = this.#logs.get(entryId(limit)) ?? [];
    return log.reduce((left, [at, count]) => (at + window > this.now ? left - count : left), max);
  }

  add(limit: Limit, holder: Holder): void {
    const id = entryId(limit);
    const { window } = this.#bound(limit);
    this.#expiries.set(id, this.now + (window ?? RECHECK_AFTER));
    if (window !== null) this.#logs.set(id, withClaim(this.#logs.get(id) ?? [], window, this.now));
    else if (this.#holders.has(id)) this.#holders.get(id)?.push(holder);
    else this.#holders.set(id, [holder]);
  }

  async save(tx: Session): Promise<void> {
    const entries = Array.from(this.#expiries, ([id, expiry]) => ({
      id,
      data: JSON.stringify(this.#holders.get(id) ?? this.#logs.get(id)),
      ends_at: expiry,
    }));
    await tx.update(ENTRIES, entries);
  }
}

export async function full(db: Session, limits: readonly Limit[]): Promise<boolean> {
  return (await Usage.read(db, limits, { lock: false, resized: true })).closed(limits).length > 0;
}
