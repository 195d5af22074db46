import { setTimeout as sleep } from 'node:timers/promises';
import { borrow, type Pool } from './borrow';
import { type Calls, type Driver, type Execute, plain } from './driver';
import { Turns } from './turns';

export interface Waits {
  /** The seconds after which the server must end the transaction of a node that has frozen. */
  readonly idle: number;
  /** The milliseconds after which the server must stop waiting for a row's lock. */
  readonly lock: number;
}

/** How a server's transactions go. */
export interface Protocol {
  begin(waits: Waits): readonly string[];
  /** Puts back what `begin` changed for the session. */
  readonly restore?: string;
  /** Whether the server undid the work because of another transaction. */
  isConflict(error: unknown): boolean;
  isLockTimeout(error: unknown): boolean;
  /** Whether the connection leads to a server that takes no writes, as the old primary does after a failover. */
  isReadOnly(error: unknown): boolean;
}

const MOST_ATTEMPTS = 20;
/** The app's call then gives its connection back, and tries again from the end of the line. */
const APP_LOCK_WAIT = 250;
/** While no server can be written to, a pool's connections are replaced no more often than this. */
const SWEEP_INTERVAL = 2000;

const appTurns = new WeakMap<object, Turns>();

/** The app's calls leave three connections in ten to the engine, and at least one unless there is only one. */
function turnsOf({ owner, size }: Pool): Turns {
  const turns = appTurns.get(owner) ?? new Turns(Math.max(1, Math.floor(size * 0.7)));
  appTurns.set(owner, turns);
  return turns;
}

/** Statements and transactions over a pool. No call needs two connections, so a pool of one is enough. */
export function pooled(pool: Pool, protocol: Protocol, timeout: number): Calls & Required<Pick<Driver, 'forApp'>> {
  const idle = Math.min(5, Math.max(1, Math.floor(timeout / 2000)));
  let sweptAt = Number.NEGATIVE_INFINITY;

  /** Each read-only connection is dropped as it is met, so a call goes through the pool's until it gets a new one. */
  async function onWritable<T>(work: (execute: Execute, spoil: () => void) => Promise<T>): Promise<T> {
    for (let dropped = 0; ; dropped++) {
      try {
        return await borrow(pool, timeout, protocol.isReadOnly, work);
      } catch (error) {
        if (!protocol.isReadOnly(error) || dropped >= pool.size) throw error;
        if (dropped > 0) continue;
        if (performance.now() - sweptAt < SWEEP_INTERVAL) throw error;
        sweptAt = performance.now();
      }
    }
  }

  function attempt<T>(work: (execute: Execute) => Promise<T>, lock: number): Promise<T> {
    return onWritable(async (execute, spoil) => {
      try {
        for (const text of protocol.begin({ idle, lock })) await execute(plain(text));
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

  function calls(inTurn: <T>(work: () => Promise<T>) => Promise<T>, lock: number): Calls {
    async function transaction<T>(work: (execute: Execute) => Promise<T>): Promise<T> {
      const deadline = performance.now() + timeout;
      for (let conflicts = 0; ; ) {
        try {
          return await inTurn(() => attempt(work, lock));
        } catch (error) {
          const late = performance.now() + lock > deadline;
          if (protocol.isLockTimeout(error)) {
            if (late) throw new Error('Another transaction has held a row, such as a unique key, for too long.');
            continue;
          }
          if (!protocol.isConflict(error) || ++conflicts >= MOST_ATTEMPTS || performance.now() > deadline) throw error;
          await sleep(Math.random() * 5 * conflicts);
        }
      }
    }
    return {
      transaction,
      // A lone statement has the session's isolation level. If that makes it conflict, a transaction sets a level that won't.
      execute: (statement) =>
        inTurn(() => onWritable((execute) => execute(statement))).catch((error: unknown) => {
          if (!protocol.isConflict(error)) throw error;
          return transaction((execute) => execute(statement));
        }),
    };
  }

  const turns = turnsOf(pool);
  return {
    ...calls((work) => work(), timeout),
    forApp: calls((work) => turns.take(timeout, work), Math.min(timeout, APP_LOCK_WAIT)),
  };
}
