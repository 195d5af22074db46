import { isUtf8 } from 'node:buffer';
import { migrationSql } from '@kaal/sql';
import type { BackendName } from '@kaal/test-servers';
import { createClient } from '@libsql/client';
import { Redis } from 'ioredis';
import mysql from 'mysql2/promise';
import pg from 'pg';

type Dialect = Exclude<BackendName, 'redis'>;
type Rows = Record<string, unknown>[];

async function withRedis<T>(url: string, work: (redis: Redis) => Promise<T>) {
  const redis = new Redis(url);
  return work(redis).finally(() => redis.disconnect());
}

/** The commands that make a key again. */
async function commandsFor(redis: Redis, key: string): Promise<string[][]> {
  const [type, left] = [await redis.type(key), await redis.pttl(key)];
  const expiry = left > 0 ? [['PEXPIREAT', key, String(Date.now() + left)]] : [];
  if (type === 'string') return [['SET', key, (await redis.get(key)) ?? ''], ...expiry];
  if (type === 'hash') {
    return [...Object.entries(await redis.hgetall(key)).map((pair) => ['HSET', key, ...pair]), ...expiry];
  }
  if (type === 'set') return [['SADD', key, ...(await redis.smembers(key))], ...expiry];
  if (type !== 'zset') throw new Error(`${key} is a ${type}, which the dump does not know.`);
  // Reversed, the members and scores are in the order that ZADD takes.
  const scored = (await redis.call('ZRANGE', key, 0, -1, 'WITHSCORES')) as unknown[];
  return [['ZADD', key, ...scored.flat().map(String).reverse()], ...expiry];
}

export async function execute(dialect: Dialect, url: string, text: string): Promise<Rows> {
  if (dialect === 'postgres') {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }
  if (dialect === 'mysql') {
    const connection = await mysql.createConnection({ uri: url, multipleStatements: true, charset: 'utf8mb4' });
    return (await connection.query(text).finally(() => connection.end()))[0] as Rows;
  }
  const client = createClient({ url });
  try {
    if (text.startsWith('select')) return (await client.execute(text)).rows;
    await client.executeMultiple(text);
    return [];
  } finally {
    client.close();
  }
}

function literal(dialect: Dialect, value: unknown): string {
  if (value === null || typeof value === 'number') return String(value);
  if (dialect !== 'mysql') return `'${String(value).replaceAll("'", "''")}'`;
  return mysql.escape(Buffer.isBuffer(value) && !isUtf8(value) ? value : String(value));
}

/** Everything that the server holds: for Redis a command on each line, as JSON, and for the others SQL. */
export async function dump(name: BackendName, url: string): Promise<string> {
  const lines: string[] = [];
  if (name === 'redis') {
    await withRedis(url, async (redis) => {
      for (const key of (await redis.keys('*')).sort()) {
        for (const command of await commandsFor(redis, key)) lines.push(JSON.stringify(command));
      }
    });
  } else {
    const definitions = migrationSql(name);
    lines.push(definitions);
    for (const [, table] of definitions.matchAll(/create table if not exists (\w+)/g)) {
      for (const row of await execute(name, url, `select * from ${table}`)) {
        const values = Object.values(row).map((value) => literal(name, value));
        lines.push(`insert into ${table} (${Object.keys(row).join(', ')}) values (${values.join(', ')});`);
      }
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Loads a dump through the driver alone: no code of Kaal's takes part. */
export async function restore(name: BackendName, url: string, text: string): Promise<void> {
  if (name !== 'redis') return void (await execute(name, url, text));
  await withRedis(url, async (redis) => {
    for (const line of text.trim().split('\n')) {
      const [command, ...args] = JSON.parse(line);
      await redis.call(command, ...args);
    }
  });
}
