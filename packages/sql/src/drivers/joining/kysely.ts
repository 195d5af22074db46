import { type Adapter, type Execute, field, has, plain } from '../driver';
import { byPosition, ended, type Host, unsupported } from './host';
import { isOpenOnPostgres, type Line } from './lines';
import { watchOf } from './watch';

interface Connection {
  executeQuery(query: object): Promise<{ rows: object[] }>;
}

interface Executor {
  readonly adapter: { readonly supportsTransactionalDdl: boolean; readonly supportsReturning: boolean };
  provideConnection<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
}

/** Kysely names its dialects only through its classes, which a bundler renames. */
function adapterOf({ adapter: { supportsTransactionalDdl, supportsReturning } }: Executor): Adapter {
  if (supportsReturning) return supportsTransactionalDdl ? 'postgres' : 'sqlite';
  if (supportsTransactionalDdl) throw unsupported("Kysely's 'tx' must be on PostgreSQL, MySQL or SQLite.");
  return 'mysql';
}

const NO_SUCH_SAVEPOINT = 1305;

/** Kysely passes on none of the server's status flags. Outside a transaction, a savepoint is gone at once. */
async function isOpenOnMysql(execute: Execute): Promise<boolean> {
  try {
    await execute(plain('savepoint kaal_probe'));
    await execute(plain('release savepoint kaal_probe'));
    return true;
  } catch (error) {
    if (field(error, 'errno') === NO_SUCH_SAVEPOINT) return false;
    throw error;
  }
}

const PROBES = { postgres: isOpenOnPostgres, mysql: isOpenOnMysql, sqlite: async () => true };

function lineOver(connection: Connection, adapter: Adapter): Line {
  const execute: Execute = async ({ text, params }) => {
    const query = { kind: 'RawNode', sqlFragments: [text], parameters: [] };
    const { rows } = await connection.executeQuery({
      sql: text,
      parameters: params,
      query,
      queryId: { queryId: 'kaal' },
    });
    return rows.map(byPosition);
  };
  return { adapter, watch: watchOf(connection, ['executeQuery']), execute, isOpen: PROBES[adapter] };
}

/** Statements go to the transaction's connection, past the app's plugins. */
export function kyselyHost(tx: unknown): Host | undefined {
  if (field(tx, 'isTransaction') !== true || !has(tx, 'getExecutor')) return undefined;
  const executor = (tx as { getExecutor(): Executor }).getExecutor();
  const adapter = adapterOf(executor);
  return {
    adapter,
    async lend(work) {
      let lent = false;
      try {
        return await executor.provideConnection((connection) => {
          lent = true;
          return work(lineOver(connection, adapter));
        });
      } catch (error) {
        throw lent ? error : ended();
      }
    },
  };
}
