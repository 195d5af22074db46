import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { prepared } from './fixtures/samples';
import { migrationSql, sqlBackend } from './index';

test.for([
  ['postgres://app:s3cret@db.example:5433/shop?sslmode=require', 'postgres', 'postgres://db.example:5433/shop'],
  ['postgresql://db.example/shop?password=s3cret', 'postgres', 'postgresql://db.example/shop'],
  ['postgres://app:s3@cret@db.example/shop', 'postgres', 'postgres://db.example/shop'],
  ['postgres://app:123/s3cret@db.example/shop', 'postgres', 'postgres://…'],
  ['postgres://app:s3cret@/shop?host=/run/postgresql', 'postgres', 'postgres://…'],
  [' MySQL://app:s3cret@db.example/shop\n', 'mysql', 'mysql://db.example/shop'],
  ['file:data/kaal.db', 'sqlite', resolve('data/kaal.db')],
  ['file://./data/kaal.db', 'sqlite', resolve('data/kaal.db')],
  ['file:///var/my%20app/kaal.db', 'sqlite', '/var/my app/kaal.db'],
  ['sqlite://kaal.db', 'sqlite', resolve('kaal.db')],
  ['sqlite:///var/kaal.db?mode=rwc', 'sqlite', '/var/kaal.db'],
  ['file::memory:', 'sqlite', ':memory:'],
])('reads the URL %j', ([url, name, location]) => {
  expect(sqlBackend(url)).toMatchObject({ name, location });
});

test.for([
  [['redis://:s3cret@localhost'], 'starts with redis://'],
  [['app:s3cret@localhost/shop'], 'needs a URL'],
  [['postgres://app:s3cret#@localhost/shop'], 'percent-encode'],
  [['file:'], 'names no file'],
  [['file:100%.db'], '%25'],
  [[undefined], 'cannot tell which database undefined is for'],
  [[{ query() {} }], 'cannot tell which database'],
  [[Promise.resolve()], 'Await it'],
  [[new pg.Client()], 'single connection'],
  [[drizzle(new pg.Client())], 'single connection'],
  [['file:a.db', { adapter: 'oracle' }], "not 'oracle'"],
  [['file:a.db', { migrations: false }], "Did you mean 'migrate'?"],
  [['file:a.db', { migrate: 'false' }], 'true or false'],
  [['file:a.db', { pollInterval: '0s' }], "from '10ms' to '1h'"],
  [['file:a.db', { schema: 'kaal' }], 'PostgreSQL only'],
  [['postgres://localhost', { schema: 'x'.repeat(64) }], '63 bytes'],
  [['postgres://localhost', { schema: 'a"b' }], 'double quote'],
] as const)('refuses bad input at the call: %$', ([args, advice]) => {
  const call = () => Reflect.apply(sqlBackend, undefined, args);
  expect(call).toThrow(expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(advice) }));
  expect(call).not.toThrow('s3cret');
});

test("'adapter' names the dialect of what cannot be inferred, and one that is wrong fails at the start", async () => {
  expect(sqlBackend({ connect() {} }, { adapter: 'postgres' }).name).toBe('postgres');
  expect(sqlBackend({ getConnection() {} }, { adapter: 'mysql' }).name).toBe('mysql');
  expect(sqlBackend('kaal.db', { adapter: 'sqlite' }).location).toBe(resolve('kaal.db'));
  const wrong = sqlBackend('file::memory:', { adapter: 'mysql' });
  expect(wrong.name).toBe('mysql');
  await expect(prepared(wrong)).rejects.toThrow("'adapter' is 'mysql', but the database that was given is sqlite.");
});

test("makes a SQLite file's folder on first use, and puts the file in WAL mode", async () => {
  const root = mkdtempSync(join(tmpdir(), 'kaal-sql-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const backend = sqlBackend(`file:${root}/a b/c/kaal.db`);
  expect(existsSync(join(root, 'a b'))).toBe(false);
  await prepared(backend);
  expect(existsSync(join(root, 'a b/c/kaal.db-wal'))).toBe(true);
});

test('migrationSql checks its input', () => {
  expect(() => migrationSql('redis' as never)).toThrow("not 'redis'");
  expect(() => migrationSql('mysql', { schema: 'kaal' })).toThrow('PostgreSQL only');
});
