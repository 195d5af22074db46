import { type Driver, type Execute, has, type RawRow } from './driver';
import { inOwnTurn, inspectSqlite } from './sqlite-file';

export interface LibsqlQueries {
  execute(statement: { sql: string; args: string[] }): Promise<{ rows: RawRow[] }>;
  executeMultiple(text: string): Promise<void>;
}

export interface LibsqlClient extends LibsqlQueries {
  readonly protocol: string;
  transaction(mode: 'write' | 'deferred'): Promise<LibsqlQueries & { commit(): Promise<void>; close(): void }>;
  close(): void;
}

export const isLibsql = (value: unknown): boolean => has(value, 'execute', 'executeMultiple');

export const executeOnLibsql =
  (client: LibsqlQueries): Execute =>
  async ({ text, params }) =>
    (await client.execute({ sql: text, args: params })).rows;

export function libsqlDriver(client: LibsqlClient, timeout: number): Driver {
  const local = client.protocol === 'file';
  const execute: Execute = (statement) => inOwnTurn(timeout, () => executeOnLibsql(client)(statement));
  return {
    execute,
    transaction: (work) =>
      inOwnTurn(timeout, async () => {
        const transaction = await client.transaction(local ? 'deferred' : 'write');
        try {
          // libsql leaves a prepared statement that met a lock unfinished, and its connection then cannot commit until
          // the statement is collected. So the two that can meet one go through executeMultiple, which finishes them.
          if (local) await transaction.executeMultiple('rollback; begin immediate');
          const result = await work(executeOnLibsql(transaction));
          await (local ? transaction.executeMultiple('commit') : transaction.commit());
          return result;
        } finally {
          transaction.close();
        }
      }),
    inspect: async () => (local ? inspectSqlite(execute) : []),
    close: async () => undefined,
  };
}
