import { setTimeout as sleep } from 'node:timers/promises';
import { answered, Silence } from '@kaal/core/internal';
import { type Driver, type Execute, field, ignore, plain } from './driver';

/** A connection that is Kaal's alone until it is released or destroyed. */
export interface Connection {
  execute: Execute;
  release(): void;
  destroy(): void;
}

/** How a server's transactions go. */
export interface Protocol {
  /** `idle`: the seconds after which the server must end the transaction of a node that has frozen. */
  begin(idle: number): readonly string[];
  /** Puts back what `begin` changed for the session. */
  readonly restore?: string;
  /** Whether the server undid the work because of another transaction. */
  isConflict(error: unknown): boolean;
}

const MOST_ATTEMPTS = 20;

/** A host with several addresses fails with an AggregateError, whose own message is empty. */
function realCause(error: unknown): unknown {
  const errors = field(error, 'errors');
  return Array.isArray(errors) && !field(error, 'message') ? (errors[0] ?? error) : error;
}

/** Statements and transactions over a pool. No call needs two connections, so a pool of one is enough. */
export function pooled(
  connect: () => Promise<Connection>,
  protocol: Protocol,
  timeout: number,
): Pick<Driver, 'execute' | 'transaction'> {
  const idle = Math.min(5, Math.max(1, Math.floor(timeout / 2000)));

  async function borrow<T>(work: (execute: Execute, spoil: () => void) => Promise<T>): Promise<T> {
    const connecting = connect();
    const connection = await answered(timeout, connecting).catch((error: unknown) => {
      connecting.then((late) => late.release(), ignore);
      throw realCause(error);
    });
    let spoilt = false;
    const spoil = (): void => {
      spoilt = true;
    };
    const execute: Execute = async (statement) => {
      if (spoilt) throw new Error('The connection was given up.');
      return answered(timeout, connection.execute(statement)).catch((error: unknown) => {
        if (error instanceof Silence || /^(FATAL|PANIC)$/.test(String(field(error, 'severity')))) spoil();
        throw error;
      });
    };
    try {
      return await work(execute, spoil);
    } finally {
      if (spoilt) connection.destroy();
      else connection.release();
    }
  }

  function attempt<T>(work: (execute: Execute) => Promise<T>): Promise<T> {
    return borrow(async (execute, spoil) => {
      try {
        for (const text of protocol.begin(idle)) await execute(plain(text));
        const result = await work(execute);
        await execute(plain('commit'));
        return result;
      } catch (error) {
        await execute(plain('rollback')).catch(spoil);
        throw error;
      } finally {
        if (protocol.restore) await execute(plain(protocol.restore)).catch(spoil);
      }
    });
  }

  async function transaction<T>(work: (execute: Execute) => Promise<T>): Promise<T> {
    const deadline = performance.now() + timeout;
    for (let attempts = 1; ; attempts++) {
      try {
        return await attempt(work);
      } catch (error) {
        if (!protocol.isConflict(error) || attempts >= MOST_ATTEMPTS || performance.now() > deadline) throw error;
        await sleep(Math.random() * 5 * attempts);
      }
    }
  }

  return {
    transaction,
    // A lone statement has the session's isolation level. If that makes it conflict, a transaction sets a level that won't.
    execute: (statement) =>
      borrow((execute) => execute(statement)).catch((error: unknown) => {
        if (!protocol.isConflict(error)) throw error;
        return transaction((execute) => execute(statement));
      }),
  };
}
