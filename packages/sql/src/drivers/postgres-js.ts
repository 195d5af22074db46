import { answered } from '@kaal/core/internal';
import type { Connection } from './borrow';
import {
  type Driver,
  type Execute,
  field,
  has,
  ignore,
  plain,
  poolSize,
  type RawRow,
  type Unsubscribe,
} from './driver';
import { pooled } from './pooled';
import { closureOf } from './postgres-js-3';
import { inspectPostgres, postgresProtocol } from './postgres-server';

interface Query extends PromiseLike<RawRow[] & { readonly state?: { readonly pid?: number } }> {
  raw(): Query;
  execute(): Query;
  cancel(): unknown;
  readonly canceller?: ((query: Query) => unknown) | null;
}

export interface PostgresJsQueries {
  unsafe(text: string, params: string[], options: object): Query;
}

export interface PostgresJs extends PostgresJsQueries {
  reserve(): Promise<PostgresJsQueries & { release(): void }>;
  listen(channel: string, listener: (payload: string) => void): Promise<{ unlisten(): Promise<void> }>;
}

const RECONNECT_DELAY = 1000;

export const isPostgresJs = (value: unknown): boolean => typeof value === 'function' && has(value, 'unsafe');

/** Raw rows pass by the app's parsers and transforms. */
const send = (client: PostgresJsQueries, text: string, params: string[] = []): Query =>
  client.unsafe(text, params, { prepare: false }).raw().execute();

export const executeOnPostgresJs =
  (client: PostgresJsQueries): Execute =>
  async ({ text, params }) =>
    send(client, text, params);

async function connect(client: PostgresJs): Promise<Connection> {
  const reserved = await client.reserve();
  const hasClosed = closureOf(client, reserved);
  let running: Query | undefined;
  let broken = false;
  const isGone = (): boolean => hasClosed !== undefined && (broken || hasClosed());

  const execute: Execute = async ({ text, params }) => {
    if (isGone()) throw new Error('The connection has closed.');
    running = send(reserved, text, params);
    try {
      return await running;
    } catch (error) {
      // The socket's own error comes a moment before it closes.
      broken ||= field(error, 'syscall') !== undefined || field(error, 'severity') === 'FATAL';
      throw error;
    } finally {
      running = undefined;
    }
  };
  const release = (): void => {
    if (!isGone()) reserved.release();
  };

  /** The client cannot be told to drop one connection, so the server is asked to end it. */
  async function destroy(): Promise<void> {
    const query = running;
    if (query) {
      // Version 3's `cancel()` leaves this promise unhandled.
      Promise.resolve(hasClosed ? query.canceller?.(query) : query.cancel()).catch(ignore);
      await query.then(ignore, ignore);
    }
    await execute(plain('rollback'));
    await execute(plain('select pg_terminate_backend(pg_backend_pid())'));
  }

  return { execute, release, destroy: () => void destroy().then(release, release) };
}

/** The client listens on a connection outside its pool, and reconnects by itself once it has succeeded. */
async function listen(
  client: PostgresJs,
  timeout: number,
  channel: string,
  listener: (payload: string) => void,
): Promise<Unsubscribe> {
  let ended = false;
  let timer: NodeJS.Timeout | undefined;
  let unlisten: Unsubscribe | undefined;

  async function open(): Promise<void> {
    try {
      const rows = await send(client, 'select pg_backend_pid()');
      // A pooler makes up the process id. Behind one, LISTEN would stay on a server connection that others get next.
      if (ended || Number(String(rows[0]?.[0])) !== rows.state?.pid) return;
      ({ unlisten } = await client.listen(channel, listener));
      if (ended) await unlisten();
    } catch {
      if (!ended) timer = setTimeout(open, RECONNECT_DELAY).unref();
    }
  }

  await answered(timeout, open()).catch(ignore);
  return async () => {
    ended = true;
    clearTimeout(timer);
    if (unlisten) await answered(Math.min(timeout, 1000), unlisten()).catch(ignore);
  };
}

export function postgresJsDriver(client: PostgresJs, timeout: number): Driver {
  const size = poolSize(field(field(client, 'options'), 'max'));
  const calls = pooled({ owner: client, size, connect: () => connect(client) }, postgresProtocol, timeout);
  return {
    ...calls,
    inspect: () => inspectPostgres(calls.execute),
    listen: (channel, listener) => listen(client, timeout, channel, listener),
    close: async () => undefined,
  };
}
