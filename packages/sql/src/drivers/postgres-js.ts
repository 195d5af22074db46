import { answered } from '@kaal/core/internal';
import { type Driver, type Execute, ignore, type RawRow, type Unsubscribe } from './driver';
import { type Connection, pooled } from './pooled';
import { inspectPostgres, postgresProtocol } from './postgres-server';

interface Query extends PromiseLike<RawRow[] & { readonly state?: { readonly pid?: number } }> {
  raw(): Query;
  cancel(): unknown;
}

export interface PostgresJsQueries {
  unsafe(text: string, params: string[], options: { prepare: false }): Query;
}

export interface PostgresJs extends PostgresJsQueries {
  reserve(): Promise<PostgresJsQueries & { release(): void }>;
  listen(channel: string, listener: (payload: string) => void): Promise<{ unlisten(): Promise<void> }>;
}

const RECONNECT_DELAY = 1000;

/** Raw rows pass by the app's parsers and transforms. */
const send = (client: PostgresJsQueries, text: string, params: string[] = []): Query =>
  client.unsafe(text, params, { prepare: false }).raw();

export const executeOnPostgresJs =
  (client: PostgresJsQueries): Execute =>
  async ({ text, params }) =>
    send(client, text, params);

async function connect(client: PostgresJs): Promise<Connection> {
  const reserved = await client.reserve();
  let latest: Query | undefined;
  return {
    async execute({ text, params }) {
      latest = send(reserved, text, params);
      return latest;
    },
    release: () => reserved.release(),
    // The client cannot be told to drop one connection. It is cancelled, and given back only once it is clean or closed.
    destroy() {
      Promise.resolve(latest?.cancel()).catch(ignore);
      const release = (): void => reserved.release();
      send(reserved, 'rollback').then(release, release);
    },
  };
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
  const { execute, transaction } = pooled(() => connect(client), postgresProtocol, timeout);
  return {
    execute,
    transaction,
    inspect: () => inspectPostgres(execute),
    listen: (channel, listener) => listen(client, timeout, channel, listener),
    close: async () => undefined,
  };
}
