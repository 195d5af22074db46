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
import { cancelOnServer } from './node-postgres-cancel';
import { pooled } from './pooled';
import { Plans } from './postgres-plans';
import { inspectPostgres, postgresProtocol } from './postgres-server';

export interface PgClient {
  readonly processID?: number;
  readonly connection?: { readonly stream: { destroy(): void; unref?(): void } };
  connect(): Promise<unknown>;
  query(config: object): Promise<{ rows?: RawRow[] }>;
  getTransactionStatus?(): unknown;
  end(): Promise<void>;
  on(event: 'notification', listener: (message: { payload?: string }) => void): unknown;
  on(event: 'error' | 'end', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

export interface PgPool {
  readonly Client: new (options: unknown) => PgClient;
  readonly options: unknown;
  connect(): Promise<PgClient & { release(destroy?: boolean): void }>;
}

export const isPgClient = (value: unknown): boolean => has(value, 'query', 'escapeIdentifier');

/** Leaves every value as text, whatever parsers the app has set. */
const types = { getTypeParser: () => String };

const RECONNECT_DELAY = 1000;
const PING_INTERVAL = 30_000;

export const executeOnPg =
  (client: PgClient, plans?: Plans): Execute =>
  async (statement) => {
    const name = plans?.nameOf(statement);
    const { text, params: values } = statement;
    const { rows } = await client.query({ name, text, values, rowMode: 'array', types });
    // The driver's query, and with it this list, stays in memory until the next full collection.
    return rows?.splice(0) ?? [];
  };

/** A pooler makes up the process id. */
async function isDirect(client: PgClient): Promise<boolean> {
  const [row] = await executeOnPg(client)(plain('select pg_backend_pid()'));
  return typeof client.processID !== 'number' || Number(row?.[0]) === client.processID;
}

const sessions = new WeakMap<PgClient, Plans | undefined>();

/** Only a session that is Kaal's alone may have state: one of its own pool, with no pooler on the way. */
function executeInOwnSession(client: PgClient): Execute {
  return async (statement) => {
    if (!sessions.has(client)) {
      const direct = await isDirect(client);
      if (direct) await executeOnPg(client)(Plans.SETTINGS);
      sessions.set(client, direct ? new Plans() : undefined);
    }
    return executeOnPg(client, sessions.get(client))(statement);
  };
}

async function connect(pool: PgPool, own: boolean): Promise<Connection> {
  const client = await pool.connect();
  // The pool does not listen for the errors of a client that it has lent, and an unheard one ends the process.
  client.on('error', ignore);
  const execute = own ? executeInOwnSession(client) : executeOnPg(client);
  let busy = false;
  const drop = (): void => {
    client.release(true);
    client.connection?.stream.destroy();
  };
  return {
    async execute(statement) {
      busy = true;
      try {
        return await execute(statement);
      } finally {
        busy = false;
      }
    },
    release() {
      client.release();
      client.off('error', ignore);
    },
    // A pooler passes a cancellation on only while the client is connected.
    destroy: () => (busy ? void cancelOnServer(client).then(drop).catch(ignore) : drop()),
  };
}

/** Listens on a connection of its own, made with the pool's settings, so that it takes none of the pool's. */
async function listen(
  pool: PgPool,
  timeout: number,
  channel: string,
  listener: (payload: string) => void,
  deaf: () => Promise<void>,
): Promise<Unsubscribe> {
  let ended = false;
  let timer: NodeJS.Timeout | undefined;
  let hangUp = ignore;

  async function open(): Promise<void> {
    const client = new pool.Client(pool.options);
    const execute = executeOnPg(client);
    let lost = false;
    const drop = (): void => {
      if (lost) return;
      lost = true;
      clearTimeout(timer);
      client.end().catch(ignore);
      client.connection?.stream.destroy();
      if (!ended) timer = setTimeout(() => open().catch(ignore), RECONNECT_DELAY).unref();
    };
    const watch = (): void => {
      if (lost) return;
      timer = setTimeout(() => answered(timeout, execute(plain('select 1'))).then(watch, drop), PING_INTERVAL).unref();
    };
    hangUp = drop;
    client.on('error', drop);
    client.on('end', drop);
    client.on('notification', ({ payload = '' }) => listener(payload));
    try {
      await answered(timeout, client.connect());
      // Behind a pooler, LISTEN would stay on a server connection that others get next.
      if (!(await answered(timeout, isDirect(client)))) {
        ended = true;
        drop();
        return deaf();
      }
      await answered(timeout, execute(plain(`listen ${channel}`)));
      client.connection?.stream.unref?.();
      watch();
    } catch {
      drop();
    }
  }

  await open().catch(ignore);
  return async () => {
    ended = true;
    hangUp();
    clearTimeout(timer);
  };
}

export function nodePostgresDriver(pool: PgPool, timeout: number, own = false): Driver {
  const size = poolSize(field(pool.options, 'max'));
  const calls = pooled({ owner: pool, size, connect: () => connect(pool, own) }, postgresProtocol, timeout);
  return {
    ...calls,
    inspect: () => inspectPostgres(calls.execute),
    listen: (...args) => listen(pool, timeout, ...args),
    close: async () => undefined,
  };
}
