import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import { type Backend, createKaal, type Kaal, type RunContext } from '@kaal/core';
import { sqlBackend } from '@kaal/sql';
import { freePort, startProxy, until } from '@kaal/test-servers';
import { createClient } from '@libsql/client';
import { drizzle as onLibsql } from 'drizzle-orm/libsql';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { createPool } from 'mysql2/promise';
import pg from 'pg';
import { type TestContext, test } from 'vitest';
import { BACKENDS, SERVERS, sharedBackend } from './fixtures/backends';
import { backendAt } from './fixtures/cluster';

function instance(context: TestContext, backend: Backend, namespace: string = randomUUID()): Kaal {
  const kaal = createKaal({ backend, namespace, tickInterval: '100ms', logger: false });
  context.onTestFinished(() => kaal.stop());
  return kaal;
}

// The SQL servers that the tests start are in the zone of Kathmandu, 5:45 ahead of UTC.
test.concurrent.for(BACKENDS)('%s keeps keys distinct, intact and on time', async (name, context) => {
  const { expect } = context;
  const keys = ['Report', 'report', 'report 📈', 'report 📉', 'réport'];
  const kaal = instance(context, backendAt(await sharedBackend(context, name)));
  const calls: { key: string; declared: string; fireTime: number; at: number }[] = [];
  for (const declared of keys) {
    const enqueue = ({ key, fireTime }) => void calls.push({ key, declared, fireTime: +fireTime, at: Date.now() });
    kaal.register({ key: declared, cron: '* * * * * *', enqueue });
  }
  const began = Date.now();
  await kaal.start();
  await until(() => keys.every((key) => calls.filter((call) => call.key === key).length >= 2));

  expect((await kaal.schedules.list()).items.map(({ key }) => key).sort()).toEqual(keys.toSorted());
  expect(
    calls.filter(({ key, declared, fireTime, at }) => key !== declared || fireTime < began || fireTime > at),
  ).toEqual([]);
  expect(new Set(calls.map(({ key, fireTime }) => `${key} ${fireTime}`)).size).toBe(calls.length);
});

test.concurrent.for(BACKENDS)('%s carries a cancel to the node that has the run', async (name, context) => {
  const url = await sharedBackend(context, name);
  const worker = instance(context, backendAt(url));
  const operator = instance(context, backendAt(url), worker.namespace);
  let running: RunContext | undefined;
  worker.job('endless', (_, run) => {
    running = run;
    return new Promise((resolve) => run.signal.addEventListener('abort', resolve));
  });
  await worker.start();
  const { id } = await operator.enqueue('endless');
  const { signal } = await until(() => running);
  await operator.runs.cancel(id);
  await until(async () => (await operator.runs.get(id))?.state === 'cancelled');
  context.expect(signal.reason).toMatchObject({ code: 'CANCELLED' });
});

const DATABASES = {
  postgres: (url: string) => onPostgres(new pg.Pool({ connectionString: url }).on('error', () => {})),
  mysql: (url: string) => onMysql(createPool(url)),
  sqlite: (url: string) => onLibsql(createClient({ url })),
};

test.concurrent.for(['postgres', 'mysql', 'sqlite'] as const)(
  '%s runs what a transaction commits, and nothing that it rolls back',
  async (name, context) => {
    const db = DATABASES[name](await sharedBackend(context, name));
    context.onTestFinished(() => ('end' in db.$client ? db.$client.end() : db.$client.close()));
    const kaal = instance(context, sqlBackend(db));
    const worked: string[] = [];
    const job = kaal.job('receipt', (payload: string) => void worked.push(payload));
    await kaal.start();

    let undone = '';
    const rolledBack = db.transaction(async (tx) => {
      undone = (await job.enqueue('rolled back', { tx })).id;
      throw new Error('Declined.');
    });
    await context.expect(rolledBack).rejects.toThrow('Declined.');
    context.expect(await kaal.runs.get(undone)).toBeNull();
    await db.transaction((tx) => job.enqueue('committed', { tx }));
    await until(() => worked.length > 0);
    context.expect(worked).toEqual(['committed']);
  },
);

test.concurrent.for(
  SERVERS.flatMap((name) => [
    [name, 'refuses'],
    [name, 'is silent'],
  ]),
)('start() fails clearly, without the password, when %s %s', async ([name, fault], context) => {
  const proxy = await startProxy(`${name}://app:hunter2-secret@127.0.0.1:${await freePort()}/0`);
  context.onTestFinished(proxy.close);
  await (fault === 'refuses' ? proxy.refuse() : proxy.blackhole());
  const lines: unknown[] = [];
  const log = (...line: unknown[]) => void lines.push(line);
  const logger = { debug: log, info: log, warn: log, error: log };
  const kaal = createKaal({
    backend: backendAt(proxy.url),
    backendTimeout: fault === 'refuses' ? '10s' : '300ms',
    logger,
  });

  const error = await kaal.start().catch((thrown) => thrown);
  context.expect(error).toMatchObject({ code: 'BACKEND_UNAVAILABLE' });
  context.expect(error.message).toContain(`127.0.0.1:${proxy.port}`);
  context.expect(error.message).toMatch(fault === 'refuses' ? /ECONNREFUSED/ : /answer|timeout|ETIMEDOUT/i);
  context.expect(inspect([error, lines], { depth: null, showHidden: true })).not.toContain('hunter2');
  context.expect(kaal.running).toBe(false);
});
