import { answered } from '@kaal/core/internal';
import type { Connection } from './borrow';
import { type Driver, field, ignore, poolSize, type Unsubscribe } from './driver';
import { pooled } from './pooled';
import { connectVersion3, isVersion3, type PostgresJs3 } from './postgres-js-3';
import { type PostgresJsQueries, type Query, send } from './postgres-js-queries';
import { inspectPostgres, postgresProtocol } from './postgres-server';

export interface PostgresJs extends PostgresJs3 {
  reserve(): Promise<PostgresJsQueries & { release(): void }>;
  listen(channel: string, listener: (payload: string) => void): Promise<{ unlisten(): Promise<void> }>;
}

const RECONNECT_DELAY = 1000;

async function connect(client: PostgresJs): Promise<Connection> {
  if (isVersion3(client)) return connectVersion3(client);
  const reserved = await client.reserve();
  const release = (): void => reserved.release();
  let running: Query | undefined;

  /** The client cannot be told to drop one connection, so the server is asked to end it. */
  async function destroy(): Promise<void> {
    Promise.resolve(running?.cancel()).catch(ignore);
    await running?.then(ignore, ignore);
    const end = () => send(reserved, 'select pg_terminate_backend(pg_backend_pid())');
    // A transaction that has failed takes nothing but a rollback.
    await end().then(ignore, () => send(reserved, 'rollback').then(end));
  }

  return {
    async execute({ text, params }) {
      running = send(reserved, text, params);
      try {
        return await running;
      } finally {
        running = undefined;
      }
    },
    release,
    destroy: () => void destroy().then(release, release),
  };
}

/** The client listens on a connection outside its pool, and reconnects by itself once it has succeeded. */
async function listen(
  client: PostgresJs,
  timeout: number,
  channel: string,
  listener: (payload: string) => void,
  deaf: () => Promise<void>,
): Promise<Unsubscribe> {
  let ended = false;
  let timer: NodeJS.Timeout | undefined;
  let unlisten: Unsubscribe | undefined;

  async function open(): Promise<void> {
    try {
      const rows = await send(client, 'select pg_backend_pid()');
      // A pooler makes up the process id. Behind one, LISTEN would stay on a server connection that others get next.
      if (Number(String(rows[0]?.[0])) !== rows.state?.pid) return deaf();
      if (ended) return;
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
    listen: (...args) => listen(client, timeout, ...args),
    close: async () => undefined,
  };
}
