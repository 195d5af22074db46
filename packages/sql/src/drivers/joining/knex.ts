import { field, has } from '../driver';
import { type Host, unsupported } from './host';
import { lineOf } from './lines';

interface KnexTransaction {
  readonly client: { readonly dialect: string; acquireConnection(): Promise<unknown> };
  isCompleted(): boolean;
}

export function knexHost(tx: unknown): Host | undefined {
  if (field(tx, 'isTransaction') !== true || !has(tx, 'isCompleted')) return undefined;
  const knex = tx as KnexTransaction;
  const refusal = (): Error => unsupported("Knex's 'tx' must be over pg or mysql2.");
  const adapter = ({ postgresql: 'postgres', mysql: 'mysql' } as const)[knex.client.dialect];
  if (!adapter) throw refusal();
  return {
    adapter,
    hasEnded: () => knex.isCompleted(),
    async lend(work) {
      // A transaction's client gives the one connection that it has.
      const line = lineOf(await knex.client.acquireConnection());
      if (!line) throw refusal();
      return work(line);
    },
  };
}
