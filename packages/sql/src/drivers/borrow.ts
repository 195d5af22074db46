import { answered, Silence } from '@kaal/core/internal';
import { connectFailure } from './connect-failure';
import { type Execute, field, ignore } from './driver';

/** A connection that is Kaal's alone until it is released or destroyed. */
export interface Connection {
  execute: Execute;
  release(): void;
  /** Takes it out of the pool, and cancels a statement that is still under way if the server can be told to. */
  destroy(): void;
}

export interface Pool {
  /** The driver's own pool, which several stores may share. */
  readonly owner: object;
  readonly size: number;
  connect(): Promise<Connection>;
}

/** Lends `work` a connection. One that was silent, has ended, gave an error that `ruins` it or was spoilt is destroyed. */
export async function borrow<T>(
  pool: Pool,
  timeout: number,
  ruins: (error: unknown) => boolean,
  work: (execute: Execute, spoil: () => void) => Promise<T>,
): Promise<T> {
  const connecting = pool.connect();
  const connection = await answered(timeout, connecting).catch((error: unknown) => {
    connecting.then((late) => late.release(), ignore);
    throw connectFailure(error);
  });
  let spoilt = false;
  const spoil = (): void => {
    spoilt = true;
  };
  const execute: Execute = async (statement) => {
    if (spoilt) throw new Error('The connection was given up.');
    return answered(timeout, connection.execute(statement)).catch((error: unknown) => {
      if (error instanceof Silence || /^(FATAL|PANIC)$/.test(String(field(error, 'severity'))) || ruins(error)) spoil();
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
