import { type Driver, ignore } from './driver';
import { nodePostgresDriver, type PgPool } from './node-postgres';
import { type ClientClass, ownClient } from './node-postgres-client';
import { either, load, POOL_SIZE, Sockets } from './own-pool';
import { type PostgresJs, postgresJsDriver } from './postgres-js';
import { joinUrl, type Parameter } from './url-query';
import { isAboutTls, refusal, type TlsMode, tlsOf } from './url-tls';

type Binding = 'prefer' | 'require' | undefined;

async function openPg(url: string, binding: Binding, timeout: number): Promise<Driver> {
  type OwnPool = PgPool & { end(): Promise<void>; on(event: 'error', listener: () => void): void };
  const { Pool, Client } = await load<{ Pool: new (options: object) => OwnPool; Client: ClientClass }>('pg');
  const sockets = new Sockets();
  const pool = new Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: timeout,
    idleTimeoutMillis: 60_000,
    allowExitOnIdle: true,
    keepAlive: true,
    fallback_application_name: 'kaal',
    enableChannelBinding: binding !== undefined,
    Client: ownClient(Client, sockets, binding === 'require'),
  });
  // The pool has dropped the idle connection that failed, and the next call reports a server that is still away.
  pool.on('error', ignore);
  return { ...nodePostgresDriver(pool, timeout, true), close: () => sockets.closeAfter(pool.end()) };
}

async function openPostgresJs(url: string, timeout: number): Promise<Driver> {
  type Open = (url: string, options: object) => PostgresJs & { end(options: object): Promise<void> };
  const { default: open } = await load<{ default: Open }>('postgres');
  const options = { max: POOL_SIZE, connect_timeout: Math.ceil(timeout / 1000), idle_timeout: 1, onnotice: ignore };
  const client = open(url, options);
  return { ...postgresJsDriver(client, timeout), close: () => client.end({ timeout: 0.5 }) };
}

/** What both drivers read for themselves. */
const NATIVE = /^(ssl|sslmode|sslrootcert|sslcert|sslkey|sslnegotiation)$/;
const SSLMODES: Record<TlsMode, string> = {
  off: 'disable',
  prefer: 'prefer',
  encrypt: 'require',
  authority: 'verify-ca',
  identity: 'verify-full',
};

/** Puts TLS parameters that the drivers would pass over into libpq's words. */
function translated(parameters: readonly Parameter[]): readonly Parameter[] {
  const has = (wanted: string): boolean => parameters.some(([name]) => name === wanted);
  const foreign = parameters.some((parameter) => isAboutTls(parameter) && !NATIVE.test(parameter[0]));
  if (!foreign && (has('sslkey') || !has('sslcert'))) return parameters;
  const isKept = ([name]: Parameter): boolean => name === 'sslnegotiation';
  const { mode, files, rest } = tlsOf(parameters.filter((parameter) => !isKept(parameter)));
  const words = { sslmode: mode && SSLMODES[mode], sslrootcert: files.ca, sslcert: files.cert, sslkey: files.key };
  const given = Object.entries(words).flatMap(([name, value]): Parameter[] => (value ? [[name, value]] : []));
  return [...rest, ...parameters.filter(isKept), ...given];
}

/** Checks the parameters at once, and connects with pg, or else with postgres. */
export function postgresOpener(base: string, given: readonly Parameter[]): (timeout: number) => Promise<Driver> {
  const parameters = translated(given);
  const { channel_binding: binding = 'disable', sslaccept } = Object.fromEntries(given);
  if (binding !== 'disable' && binding !== 'prefer' && binding !== 'require') {
    throw refusal('channel_binding', 'It must be disable, prefer or require.');
  }
  // pg checks the certificate even under `require`.
  const forPg = parameters.map(
    ([name, value]): Parameter =>
      name === 'sslmode' && value === 'require' && sslaccept ? [name, 'no-verify'] : [name, value],
  );
  return (timeout) =>
    either(openPg(joinUrl(base, forPg), binding === 'disable' ? undefined : binding, timeout), () =>
      openPostgresJs(joinUrl(base, parameters), timeout),
    );
}
