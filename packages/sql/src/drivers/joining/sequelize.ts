import { field, has } from '../driver';
import { type Host, over, unsupported } from './host';
import { lineOf } from './lines';

/** A nested transaction is a savepoint, and ends with its parent. */
const hasEnded = (tx: unknown): boolean => !!tx && (!!field(tx, 'finished') || hasEnded(field(tx, 'parent')));

export function sequelizeHost(tx: unknown): Host | undefined {
  if (!has(tx, 'afterCommit', 'rollback') || !field(tx, 'sequelize')) return undefined;
  const line = lineOf(field(tx, 'connection'));
  if (!line) throw unsupported("Sequelize's 'tx' must be over pg or mysql2.");
  return {
    ...over(line),
    hasEnded: () => hasEnded(tx),
    failure: (error) => Object.defineProperties(error, { parent: { value: error }, original: { value: error } }),
  };
}
