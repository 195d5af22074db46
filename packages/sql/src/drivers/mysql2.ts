import type { Connection } from './borrow';
import { type Calls, type Driver, type Execute, field, has, plain, poolSize, type RawRow } from './driver';
import { type Protocol, pooled } from './pooled';

/** The callback API, which the promise API wraps. */
export interface MysqlConnection {
  readonly stream?: { destroy(): void };
  query(options: object, done: (error: unknown, rows: unknown) => void): unknown;
  release(): void;
  destroy(): void;
}

export interface MysqlPool {
  getConnection(done: (error: unknown, connection: MysqlConnection) => void): void;
}

const LOCK_WAIT_TIMEOUT = 1205;
const DEADLOCK = 1213;
/** From `read_only`, a read-only transaction and InnoDB's read-only mode. */
const READ_ONLY: readonly unknown[] = [1290, 1792, 1836, 1874];

/** MySQL and MariaDB name the isolation level differently. */
const SETTINGS = plain(`show session variables
  where variable_name in ('autocommit', 'tx_isolation', 'transaction_isolation', 'innodb_flush_log_at_trx_commit')`);

/**
 * MySQL has no timeouts for one transaction, so the session's are shortened for as long as it lasts. A statement that
 * waits for a row does not notice a closed socket, and KILL could reach another's session on a new primary.
 */
const protocol: Protocol = {
  begin: ({ idle, lock }) => [
    `set @kaal_wait_timeout = @@session.wait_timeout, session wait_timeout = ${idle},
      @kaal_lock_wait = @@session.innodb_lock_wait_timeout, session innodb_lock_wait_timeout = ${Math.ceil(lock / 1000)}`,
    'set transaction isolation level read committed',
    'start transaction',
  ],
  restore: `set session wait_timeout = cast(coalesce(@kaal_wait_timeout, @@session.wait_timeout) as unsigned),
    session innodb_lock_wait_timeout = cast(coalesce(@kaal_lock_wait, @@session.innodb_lock_wait_timeout) as unsigned)`,
  isConflict: (error) => field(error, 'errno') === DEADLOCK,
  isLockTimeout: (error) => field(error, 'errno') === LOCK_WAIT_TIMEOUT,
  isReadOnly: (error) => READ_ONLY.includes(field(error, 'errno')),
};

export const isMysqlConnection = (value: unknown): boolean => has(value, 'query', 'beginTransaction');

/** Takes the place of the app's own `typeCast`. Numbers are ASCII and text is stored as bytes, so all of it is UTF-8. */
const typeCast = (value: { string(encoding: string): string | null }): string | null => value.string('utf8');

export const executeOnMysql =
  (connection: MysqlConnection): Execute =>
  ({ text }) =>
    new Promise((resolve, reject) => {
      const options = { sql: text, rowsAsArray: true, nestTables: false, namedPlaceholders: false, typeCast };
      connection.query(options, (error, rows) => {
        // The error carries the statement, and with it the payloads.
        if (error) reject(Object.assign(error, { sql: undefined }));
        else resolve(Array.isArray(rows) ? (rows as RawRow[]) : []);
      });
    });

function connect(pool: MysqlPool, timeout: number): Promise<Connection> {
  // MySQL stops a read that Kaal has given up. To MariaDB 10 this is a comment.
  const select = `select /*+ max_execution_time(${Math.ceil(timeout)}) */ `;
  return new Promise((resolve, reject) => {
    pool.getConnection((error, connection) => {
      if (error) return reject(error);
      const execute = executeOnMysql(connection);
      resolve({
        execute: ({ text }) =>
          execute(plain(text.startsWith('select ') ? select + text.slice('select '.length) : text)),
        release: () => connection.release(),
        destroy() {
          connection.destroy();
          connection.stream?.destroy();
        },
      });
    });
  });
}

export function mysql2Driver(pool: MysqlPool, timeout: number): Driver {
  const size = poolSize(field(field(pool, 'config'), 'connectionLimit'));
  const calls = pooled({ owner: pool, size, connect: () => connect(pool, timeout) }, protocol, timeout);
  // Without autocommit a lone read would leave a snapshot open, and at READ UNCOMMITTED it would see too much.
  let readsAlone = false;
  const reading = ({ execute, transaction }: Calls): Calls => ({
    execute: (statement) => (readsAlone ? execute(statement) : transaction((inside) => inside(statement))),
    transaction,
  });
  return {
    ...reading(calls),
    forApp: reading(calls.forApp),
    hasSpare() {
      const count = (list: string): number => Number(field(field(pool, list), 'length'));
      return count('_freeConnections') > 0 || count('_allConnections') < size;
    },
    async inspect() {
      const rows = await calls.transaction((inside) => inside(SETTINGS));
      const settings = new Map(rows.map((row) => [row[0], row[1]]));
      readsAlone = settings.get('autocommit') === 'ON' && ![...settings.values()].includes('READ-UNCOMMITTED');
      if (settings.get('innodb_flush_log_at_trx_commit') !== '0') return [];
      return ['innodb_flush_log_at_trx_commit is 0: a crash of the server can lose jobs and repeat a firing.'];
    },
    close: async () => undefined,
  };
}
