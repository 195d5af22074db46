import { type Adapter, type Execute, field, has, plain } from '../driver';
import { executeOnLibsql, isLibsql, type LibsqlQueries } from '../libsql';
import { executeOnMysql, isMysqlConnection, type MysqlConnection } from '../mysql2';
import { executeOnPg, isPgClient, type PgClient } from '../node-postgres';
import { executeOnPglite, isPgliteTransaction, type PgliteQueries } from '../pglite';
import { executeOnPostgresJs, isPostgresJs, type PostgresJsQueries } from '../postgres-js-queries';
import { type Watch, watchOf, watchOfScope } from './watch';

/** The connection of a transaction of the app's. */
export interface Line {
  readonly adapter: Adapter;
  readonly watch: Watch;
  /** Hands the statement to the driver before it returns. */
  readonly execute: Execute;
  /** Whether a transaction is open, once all that was sent before has run. It changes nothing. */
  isOpen(execute: Execute): Promise<boolean>;
}

/** Outside a transaction, a statement with no parameters starts at the same instant as its own. */
export async function isOpenOnPostgres(execute: Execute): Promise<boolean> {
  const [row] = await execute(plain('select (transaction_timestamp() <> statement_timestamp())::int'));
  return String(row?.[0]) === '1';
}

const IN_TRANSACTION = 1;

function mysqlLine(connection: MysqlConnection): Line {
  return {
    adapter: 'mysql',
    watch: watchOf(connection, ['query', 'execute']),
    execute: executeOnMysql(connection),
    isOpen: () =>
      new Promise((resolve, reject) => {
        connection.query({ sql: 'do 0' }, (error, header) => {
          if (error) reject(error);
          else resolve((Number(field(header, 'serverStatus')) & IN_TRANSACTION) !== 0);
        });
      }),
  };
}

/** For a driver that itself refuses a statement once its transaction has ended. */
const guarded = (adapter: Adapter, client: object, method: string, execute: Execute): Line => ({
  adapter,
  watch: watchOf(client, [method]),
  execute,
  isOpen: async () => !field(client, 'closed'),
});

function postgresJsLine(client: PostgresJsQueries): Line {
  const execute = executeOnPostgresJs(client);
  // Version 4 has `rollback`, and refuses what comes too late.
  const watch = has(client, 'rollback') ? watchOf(client, []) : watchOfScope(client.unsafe('', [], { prepare: false }));
  return { adapter: 'postgres', watch, execute, isOpen: isOpenOnPostgres };
}

/** A driver's own connection or transaction. */
export function lineOf(client: unknown): Line | undefined {
  if (isPgClient(client)) {
    const pg = client as PgClient;
    const isOpen = async (execute: Execute): Promise<boolean> =>
      (await isOpenOnPostgres(execute)) && pg.getTransactionStatus?.() !== 'I';
    return { adapter: 'postgres', watch: watchOf(pg, ['query']), execute: executeOnPg(pg), isOpen };
  }
  if (isMysqlConnection(client)) {
    const inner = field(client, 'connection');
    return mysqlLine((isMysqlConnection(inner) ? inner : client) as MysqlConnection);
  }
  if (isPostgresJs(client) && has(client, 'savepoint')) return postgresJsLine(client as PostgresJsQueries);
  if (isLibsql(client) && has(client, 'commit')) {
    return guarded('sqlite', client as object, 'execute', executeOnLibsql(client as LibsqlQueries));
  }
  if (isPgliteTransaction(client)) {
    return guarded('postgres', client as object, 'query', executeOnPglite(client as PgliteQueries));
  }
  return undefined;
}
