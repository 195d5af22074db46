import { type Execute, field, plain } from './driver';
import type { Protocol } from './pooled';

const SERIALIZATION_FAILURE = '40001';
const DEADLOCK = '40P01';
const LOCK_NOT_AVAILABLE = '55P03';
const READ_ONLY_TRANSACTION = '25006';

export const ISOLATION = 'isolation level read committed';
export const BEGIN: string = `begin ${ISOLATION}; `;

export const postgresProtocol: Protocol = {
  begin: ({ idle, lock }) => [
    `${BEGIN}set local idle_in_transaction_session_timeout = '${idle}s'; set local lock_timeout = ${Math.ceil(lock)}`,
  ],
  isConflict: (error) => [SERIALIZATION_FAILURE, DEADLOCK].includes(String(field(error, 'code'))),
  isLockTimeout: (error) => field(error, 'code') === LOCK_NOT_AVAILABLE,
  isReadOnly: (error) => field(error, 'code') === READ_ONLY_TRANSACTION,
};

export async function inspectPostgres(execute: Execute): Promise<string[]> {
  const [row] = await execute(
    plain(`select current_setting('server_encoding'), current_setting('synchronous_commit')`),
  );
  const [encoding, synchronous] = Array.from(row ?? [], String);
  const warnings: string[] = [];
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    warnings.push(`The database's encoding is ${encoding}, so it refuses some keys and payloads. Use UTF8.`);
  }
  if (synchronous === 'off') {
    warnings.push('synchronous_commit is off: a crash of the server can lose jobs and repeat a firing.');
  }
  return warnings;
}
