import type { Outcome } from '@kaal/core/backend';
import { RUNS } from '../format/tables';
import type { Session } from '../query/session';

export function renew(
  db: Session,
  leases: readonly Pick<Outcome, 'id' | 'token'>[],
  ttl: number,
): Promise<Map<string, boolean>> {
  return db.transaction(async (tx) => {
    const tokens = new Map(leases.map(({ id, token }) => [id, token]));
    const runs = await tx.lookup(RUNS, ['id', 'token', 'cancel_requested'], tokens.keys(), 'wait');
    const own = [...runs.values()].filter(({ id, token }) => token === tokens.get(id));
    const until = (await tx.now()) + ttl;
    const changes = own.map(({ id }) => ({ id, lease_until: until }));
    await tx.update(RUNS, changes);
    return new Map(own.map((run) => [run.id, run.cancel_requested === 1]));
  });
}
