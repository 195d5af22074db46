import type { Connection } from './borrow';
import { type Execute, field, ignore, type RawRow, type Statement } from './driver';
import { type PostgresJsQueries, type Query, send } from './postgres-js-queries';
import { BEGIN, ISOLATION, postgresProtocol } from './postgres-server';

export interface PostgresJs3 extends PostgresJsQueries {
  begin(mode: string, work: (tx: PostgresJsQueries) => Promise<void>): Promise<unknown>;
}

export const isVersion3 = (client: unknown): boolean => field(field(client, 'options'), 'cancel_timeout') === undefined;

const ROLLBACK = new Error('Rolled back.');

/** One call of `begin()`. Once its socket has closed it sends nothing: version 3 would write to it and end the process. */
class Transaction {
  readonly opened: Promise<PostgresJsQueries>;
  readonly #ended: Promise<unknown>;
  #finish: (commit: boolean) => void = ignore;
  #link: { terminate(): void } | undefined;
  #gone = false;

  constructor(client: PostgresJs3) {
    let open: (tx: PostgresJsQueries) => void = ignore;
    const given = new Promise<PostgresJsQueries>((resolve) => {
      open = resolve;
    });
    const finished = new Promise<void>((resolve, reject) => {
      this.#finish = (commit) => (commit ? resolve() : reject(ROLLBACK));
    });
    finished.catch(ignore);
    this.#ended = client.begin(ISOLATION, (tx) => {
      open(tx);
      return finished;
    });
    const close = (): void => {
      this.#gone = true;
    };
    this.#ended.then(close, close);
    this.opened = Promise.race([given, this.#ended.then(() => given)]);
  }

  /** Only this hook shows the connection, and only for a statement without parameters. */
  readonly onexecute = (link: { terminate(): void }): boolean => {
    this.#link = link;
    return true;
  };

  check(): void {
    if (this.#gone) throw new Error('The connection has closed.');
  }

  saw(error: unknown): void {
    // The socket's own error comes a moment before it closes.
    this.#gone ||= field(error, 'syscall') !== undefined || field(error, 'code') === 'CONNECTION_CLOSED';
  }

  async end(commit: boolean): Promise<void> {
    this.check();
    this.#finish(commit);
    await this.#ended.catch((error: unknown) => (error === ROLLBACK ? undefined : Promise.reject(error)));
  }

  drop(): void {
    if (this.#gone) return;
    if (this.#link) this.#link.terminate();
    else this.#finish(false);
  }
}

/**
 * Version 3's `reserve()` loses a connection from the pool for good each time that it fails to connect. So a lone
 * statement goes to the pool, and a transaction through `begin()`.
 */
export function connectVersion3(client: PostgresJs3): Connection {
  let transaction: Transaction | undefined;
  let running: Query | undefined;

  async function run(on: PostgresJsQueries, { text, params }: Statement): Promise<RawRow[]> {
    transaction?.check();
    running = send(on, text, params, transaction && { onexecute: transaction.onexecute });
    try {
      return await running;
    } catch (error) {
      transaction?.saw(error);
      throw error;
    } finally {
      running = undefined;
    }
  }

  const execute: Execute = async (statement) => {
    const { text } = statement;
    if (text.startsWith(BEGIN)) {
      transaction = new Transaction(client);
      return run(await transaction.opened, { text: text.slice(BEGIN.length) || 'select', params: [] });
    }
    if (text === 'commit' || text === 'rollback') {
      await transaction?.end(text === 'commit');
      transaction = undefined;
      return [];
    }
    if (transaction) return run(await transaction.opened, statement);
    return run(client, statement).catch(async (error: unknown) => {
      if (!postgresProtocol.isReadOnly(error)) throw error;
      // Only in a transaction can the connection that refuses be dropped.
      await execute({ text: BEGIN, params: [] });
      const rows = await execute(statement);
      await execute({ text: 'commit', params: [] });
      return rows;
    });
  };

  function destroy(): void {
    // Its `cancel()` leaves this promise unhandled.
    if (running) Promise.resolve(running.canceller?.(running)).catch(ignore);
    transaction?.drop();
  }

  return { execute, release: () => transaction?.drop(), destroy };
}
