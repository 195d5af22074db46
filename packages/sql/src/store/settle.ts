import type { Outcome, RunRecord, RunState } from '@kaal/core/backend';
import { settleRuns } from '@kaal/core/internal';
import { RUNS } from '../format/tables';
import type { Session } from '../query/session';
import { withLedger } from './ledger';
import { isPlainSuccess, type Shortcuts } from './shortcuts';

const MOST_REMEMBERED = 64;
/** Fewer runs than this do not repay a transaction of their own, should they turn out not to be plain. */
const WORTH_A_TRANSACTION = 16;

const looksPlain = ({ key, limits, attached, parent }: RunRecord): boolean =>
  key === null && limits.length === 0 && !attached && parent === undefined;

/** `Shortcuts.forget`, in two statements. */
async function forget(db: Session, outcomes: readonly Outcome[]): Promise<string[]> {
  if (outcomes.length < WORTH_A_TRANSACTION) return [];
  return db.transaction(async (tx) => {
    const ids = outcomes.map(({ id }) => id);
    const rows = await tx.lookup(RUNS, ['token', 'schedule_key', 'limits', 'extra'], ids, 'skip');
    const gone = outcomes.flatMap(({ id, token }) => {
      const row = rows.get(id);
      return row?.token === token && (row.schedule_key ?? row.limits ?? row.extra) === null ? id : [];
    });
    await tx.remove(RUNS, gone);
    return gone;
  });
}

/** `Store.settle`, by the cheapest way that covers each outcome. */
export class Settling {
  readonly #shortcuts: Shortcuts | undefined;
  /** The tokens of the last claims that took plain runs. They tell when `forget` is worth a try. */
  readonly #plainClaims = new Set<string>();

  constructor(shortcuts: Shortcuts | undefined) {
    this.#shortcuts = shortcuts;
  }

  claimed(token: string, runs: readonly RunRecord[]): void {
    const tokens = this.#plainClaims;
    if (runs.some(looksPlain)) tokens.add(token);
    if (tokens.size > MOST_REMEMBERED) tokens.delete(tokens.values().next().value as string);
  }

  async settle(db: Session, outcomes: readonly Outcome[]): Promise<Map<string, RunState>> {
    const likely = outcomes.filter((one) => one.forget && this.#plainClaims.has(one.token) && isPlainSuccess(one));
    const gone = likely.length > 0 ? await (this.#shortcuts?.forget ?? forget)(db, likely) : [];
    const states = new Map<string, RunState>();
    for (const id of gone) states.set(id, 'succeeded');
    if (states.size === outcomes.length) return states;
    const left = outcomes.filter(({ id }) => !states.has(id));
    const quick = gone.length === likely.length ? await this.#shortcuts?.settle(db, left) : undefined;
    for (const [id, state] of quick ?? (await withLedger(db, (ledger) => settleRuns(ledger, left))))
      states.set(id, state);
    return states;
  }
}
