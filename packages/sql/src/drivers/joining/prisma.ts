import { type Execute, field, has } from '../driver';
import { byPosition, ended, type Host, over, unsupported } from './host';
import { watchOf } from './watch';

interface PrismaTransaction {
  $queryRawUnsafe(text: string, ...params: string[]): PromiseLike<object[]>;
}

const ADAPTERS = { postgresql: 'postgres', mysql: 'mysql', sqlite: 'sqlite' } as const;
const TRANSACTION_CLOSED = 'P2028';
const SCOPE = Symbol.for('prisma.client.transaction.scope_context');

function isNested(tx: object): boolean {
  const scope: unknown = Reflect.get(tx, SCOPE);
  const outermost = field(field(field(scope, 'scopeState'), 'stack'), '0');
  return outermost !== undefined && outermost !== field(scope, 'scopeId');
}

/** Prisma shows no connection, and itself refuses a statement once its transaction has ended. */
export function prismaHost(tx: unknown): Host | undefined {
  if (!has(tx, '$queryRawUnsafe')) return undefined;
  const prisma = tx as PrismaTransaction;
  if (has(tx, '$connect'))
    throw unsupported("'tx' is Prisma's client. Give the one that $transaction() passes to its callback.");
  if (isNested(prisma)) {
    throw unsupported(
      "'tx' is a nested Prisma transaction, which does not tell when it rolls back. Give the outermost one.",
    );
  }
  const adapter = ADAPTERS[String(field(tx, '_activeProvider')) as keyof typeof ADAPTERS];
  if (!adapter) throw unsupported("Prisma's 'tx' must be on PostgreSQL, MySQL or SQLite.");
  const execute: Execute = async ({ text, params }) => {
    try {
      return (await prisma.$queryRawUnsafe(text, ...params)).map(byPosition);
    } catch (error) {
      throw field(error, 'code') === TRANSACTION_CLOSED ? ended() : error;
    }
  };
  // Its MySQL driver prepares a statement and only then sends it, and a rollback can go between the two.
  return {
    ...over({ adapter, watch: watchOf(prisma, []), execute, isOpen: async () => true }),
    overtaken: adapter === 'mysql',
  };
}
