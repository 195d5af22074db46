import { field, has } from '../driver';
import { ended, type Host, over, unsupported } from './host';
import { lineOf } from './lines';

/** The entity manager that `transaction()` passes, or a query runner. */
export function typeormHost(tx: unknown): Host | undefined {
  const runner = field(tx, 'queryRunner') ?? tx;
  if (!has(runner, 'startTransaction', 'rollbackTransaction')) return undefined;
  const hasEnded = (): boolean => !field(runner, 'isTransactionActive') || !!field(runner, 'isReleased');
  if (hasEnded()) throw ended();
  const line = lineOf(field(runner, 'databaseConnection'));
  if (!line) throw unsupported("TypeORM's 'tx' must be over pg or mysql2.");
  return { ...over(line), hasEnded, failure: (error) => Object.defineProperty(error, 'driverError', { value: error }) };
}
