import type { Limit } from '@kaal/core/backend';
import { type RateLog, rateOpensAt, withClaim } from '@kaal/core/internal';
import { ENTRIES, RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { blank, ENTRY_COLUMNS, type Entry, lockEntries, RECHECK_AFTER } from './entries';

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
  readonly #expiries = new Map<string, number>();

  constructor(now: number, holders = new Map<string, Holder[]>(), logs = new Map<string, RateLog>()) {
    this.now = now;
    this.#holders = holders;
    this.#logs = logs;
  }

  /** With `lock`, no other claim can add to these limits until the transaction ends. */
  static async read(db: Session, limits: readonly Limit[], lock: boolean): Promise<Usage> {
    const ids = [...new Set(limits.map(entryId))];
    const found = lock ? await lockEntries(db, ids.map(blank)) : await db.lookup(ENTRIES, ENTRY_COLUMNS, ids);
    const slots = [...found.values()].filter(({ id }) => id.startsWith(SLOTS));
    const holders = await runningHolders(db, slots);
    const now = await db.now();
    const rates = [...found.values()].filter(({ id, expires_at }) => id.startsWith(RATE) && expires_at > now);
    return new Usage(now, holders, new Map(rates.map(({ id, data }) => [id, JSON.parse(data ?? '[]')])));
  }

  /** When time alone lets one more run through: `now` if it may go at once, and infinity if a run must end first. */
  opensAt(limit: Limit): number {
    const id = entryId(limit);
    if (limit.window !== null) return rateOpensAt(this.#logs.get(id) ?? [], limit.max, limit.window, this.now);
    return (this.#holders.get(id)?.length ?? 0) < limit.max ? this.now : Number.POSITIVE_INFINITY;
  }

  add(limit: Limit, holder: Holder): void {
    const id = entryId(limit);
    this.#expiries.set(id, this.now + (limit.window ?? RECHECK_AFTER));
    if (limit.window !== null) this.#logs.set(id, withClaim(this.#logs.get(id) ?? [], limit.window, this.now));
    else if (this.#holders.has(id)) this.#holders.get(id)?.push(holder);
    else this.#holders.set(id, [holder]);
  }

  async save(tx: Session): Promise<void> {
    const entries = Array.from(this.#expiries, ([id, expiry]) => ({
      id,
      data: JSON.stringify(this.#holders.get(id) ?? this.#logs.get(id)),
      expires_at: expiry,
    }));
    await tx.update(ENTRIES, entries);
  }
}
