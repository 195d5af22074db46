import { type Driver, type Execute, field, plain, type RawRow } from './driver';
import { type Connection, type Protocol, pooled } from './pooled';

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

/** MySQL and MariaDB name the isolation level differently. */
const SETTINGS = plain(`show session variables
  where variable_name in ('autocommit', 'tx_isolation', 'transaction_isolation', 'innodb_flush_log_at_trx_commit')`);

/** MySQL has no idle timeout for one transaction, so the session's is shortened for as long as it lasts. */
const protocol: Protocol = {
  begin: (idle) => [
    `set @kaal_wait_timeout = @@session.wait_timeout, session wait_timeout = ${idle}`,
    'set transaction isolation level read committed',
    'start transaction',
  ],
  restore: 'set session wait_timeout = cast(coalesce(@kaal_wait_timeout, @@session.wait_timeout) as unsigned)',
  isConflict: (error) => [LOCK_WAIT_TIMEOUT, DEADLOCK].includes(Number(field(error, 'errno'))),
};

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

function connect(pool: MysqlPool): Promise<Connection> {
  return new Promise((resolve, reject) => {
    pool.getConnection((error, connection) => {
      if (error) return reject(error);
      resolve({
        execute: executeOnMysql(connection),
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
  const { execute, transaction } = pooled(() => connect(pool), protocol, timeout);
  // Without autocommit a lone read would leave a snapshot open, and at READ UNCOMMITTED it would see too much.
  let readsAlone = false;
  return {
    execute: (statement) => (readsAlone ? execute(statement) : transaction((inside) => inside(statement))),
    transaction,
    async inspect() {
      const rows = await transaction((inside) => inside(SETTINGS));
      const settings = new Map(rows.map((row) => [row[0], row[1]]));
      readsAlone = settings.get('autocommit') === 'ON' && ![...settings.values()].includes('READ-UNCOMMITTED');
      if (settings.get('innodb_flush_log_at_trx_commit') !== '0') return [];
      return ['innodb_flush_log_at_trx_commit is 0: a crash of the server can lose jobs and repeat a firing.'];
    },
    close: async () => undefined,
  };
}
