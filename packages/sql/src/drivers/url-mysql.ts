import { readFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { KaalError } from '@kaal/core';
import { type Driver, field, ignore, plain } from './driver';
import { type MysqlPool, mysql2Driver } from './mysql2';
import { load, POOL_SIZE, Sockets } from './own-pool';
import { joinUrl, type Parameter } from './url-query';
import { refusal, type Tls, tlsOf } from './url-tls';

async function openMysql(url: string, ssl: object | undefined, timeout: number): Promise<Driver> {
  interface OwnPool extends MysqlPool {
    end(done: () => void): void;
    on(event: string, listener: (connection: { stream: Socket; on: Socket['on'] }) => void): void;
  }
  const { createPool } = await load<{ createPool(options: object): OwnPool }>('mysql2');
  const sockets = new Sockets();
  const pool = createPool({
    uri: url,
    ...(ssl && { ssl }),
    connectionLimit: POOL_SIZE,
    connectTimeout: timeout,
    stream: ({ config }: { config: { host: string; port: number; socketPath?: string } }) =>
      sockets.add(
        config.socketPath
          ? connect(config.socketPath)
          : connect({ host: config.host, port: config.port, noDelay: true, keepAlive: true }),
      ),
  });
  // A call in flight keeps the process alive through its timeout, so no socket needs to.
  pool.on('connection', (connection) => {
    connection.on('error', ignore);
    connection.stream.unref();
  });
  return {
    ...mysql2Driver(pool, timeout),
    close: () => sockets.closeAfter(new Promise<void>((done) => pool.end(done))),
  };
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    const reason = String(field(cause, 'message'));
    throw new KaalError('INVALID_OPTION', `A TLS file that the database URL names cannot be read: ${reason}`, {
      cause,
    });
  }
}

function sslOptions({ mode, files }: Tls): object | undefined {
  if (mode === undefined || mode === 'off') return undefined;
  return {
    ...Object.fromEntries(Object.entries(files).map(([kind, path]) => [kind, read(path)])),
    rejectUnauthorized: mode === 'authority' || mode === 'identity',
    verifyIdentity: mode === 'identity',
  };
}

/** mysql2 reads `ssl` itself when it is JSON or the name of a profile, and no other TLS parameter. */
const isNative = ([name, value]: Parameter): boolean => name === 'ssl' && !/^(true|false|0|1|)$/i.test(value);

/** Checks the parameters at once, and connects with mysql2. */
export function mysqlOpener(base: string, parameters: readonly Parameter[]): (timeout: number) => Promise<Driver> {
  const native = parameters.filter(isNative);
  const tls = tlsOf(parameters.filter((parameter) => !isNative(parameter)));
  if (native.length > 0 && tls.mode !== undefined && tls.mode !== 'prefer' && tls.mode !== 'encrypt') {
    throw refusal('ssl', 'Other TLS parameters are given too. Keep one or the other.');
  }
  const url = joinUrl(base, [...tls.rest, ...native]);
  return async (timeout) => {
    if (native.length > 0) return openMysql(url, undefined, timeout);
    const driver = await openMysql(url, sslOptions(tls), timeout);
    if (tls.mode !== 'prefer') return driver;
    try {
      await driver.execute(plain('select 1'));
      return driver;
    } catch (error) {
      await driver.close();
      if (field(error, 'code') !== 'HANDSHAKE_NO_SSL_SUPPORT') throw error;
      return openMysql(url, undefined, timeout);
    }
  };
}
