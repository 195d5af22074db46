import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { admin } from './fixtures/clients';
import { drizzleApp } from './fixtures/drizzle-kit';
import { prismaFolder, runPrisma } from './fixtures/prisma';
import { round } from './fixtures/round';
import { type Adapter, describeOn, newRun, prepared } from './fixtures/samples';
import { sqlBackend, tableNames } from './index';

/** Makes Kaal's tables with a run in them. What it resolves to checks that they are still whole. */
async function inUse(url: string, schema?: string): Promise<() => Promise<void>> {
  const [namespace, run] = ['kept', newRun()];
  await (await prepared(sqlBackend(url, { schema }), { namespace })).enqueue([run]);
  return async () => {
    const store = await prepared(sqlBackend(url, { schema, migrate: false }), { namespace });
    expect(await store.getRuns([run.id])).toHaveLength(1);
  };
}

/** Prisma's adapter cannot read the catalogue's types `char` and `name`, which the native engine can. */
const CATALOGUE_AS_TEXT = `import pg from 'pg';
  const { addFields } = pg.Result.prototype;
  pg.Result.prototype.addFields = function (fields) {
    for (const field of fields) field.dataTypeID = { 18: 25, 19: 25, 1002: 1009, 1003: 1009 }[field.dataTypeID] ?? field.dataTypeID;
    return addFields.call(this, fields);
  };`;

/** Prisma 6 can push with its WebAssembly engine. The native one would have to be downloaded. */
function prismaPush(adapter: Adapter, url: string, external: string[]): Promise<unknown> {
  const folder = prismaFolder();
  const [name, from, given] =
    adapter === 'postgres'
      ? ['PrismaPg', '@prisma/adapter-pg', { connectionString: url, allowExitOnIdle: true }]
      : ['PrismaLibSql', '@prisma/adapter-libsql', { url }];
  writeFileSync(
    join(folder, 'schema.prisma'),
    `datasource db {\n provider = "${adapter === 'postgres' ? 'postgresql' : adapter}"\n url = "${url}"\n}
    model Order {\n id Int @id\n}`,
  );
  writeFileSync(
    join(folder, 'prisma.config.mjs'),
    `import { ${name} } from '${from}';
    ${adapter === 'postgres' ? CATALOGUE_AS_TEXT : ''}
    export default {
      engine: 'js',
      adapter: async () => new ${name}(${JSON.stringify(given)}),
      experimental: { adapter: true, externalTables: true },
      tables: { external: ${JSON.stringify(external)} },
    };`,
  );
  return runPrisma('prisma6', folder, 'db', 'push', '--skip-generate', '--accept-data-loss');
}

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    let run: ReturnType<typeof admin>;
    beforeEach(async () => {
      run = admin(adapter, url());
      for (const name of [...tableNames(), 'orders']) await run(`drop table if exists ${name}`);
      if (adapter === 'postgres') await run('drop schema if exists jobs cascade');
    });

    test('drizzle-kit 1.0 generates tables that are enough', async () => {
      const { kit, folder } = await drizzleApp(adapter, url());
      await kit('generate');
      const [made] = readdirSync(join(folder, 'drizzle'));
      const migration = readFileSync(join(folder, 'drizzle', made, 'migration.sql'), 'utf8');
      for (const statement of migration.split('--> statement-breakpoint')) await run(statement);
      await round(await prepared(sqlBackend(url(), { migrate: false })));
    });

    test("drizzle-kit 1.0's push passes by the tables that are filtered out", async () => {
      const checks = [await inUse(url()), ...(adapter === 'postgres' ? [await inUse(url(), 'jobs')] : [])];
      const { kit, folder } = await drizzleApp(adapter, url());
      const core = adapter === 'postgres' ? 'pg' : adapter;
      writeFileSync(
        join(folder, 'app.mjs'),
        `import { ${core}Table, text } from 'drizzle-orm/${core}-core';
        export const orders = ${core}Table('orders', { note: text() });`,
      );
      const filters = { tablesFilter: ['!kaal_*'], ...(adapter === 'postgres' && { schemaFilter: ['public'] }) };
      const printed = await kit('push', { schema: './app.mjs', ...filters });
      expect(printed).toMatch(/create table .orders/i);
      expect(printed).not.toMatch(/(alter|drop) /i);
      for (const check of checks) await check();
    });

    // Prisma's WebAssembly engine has no MySQL.
    if (adapter === 'mysql') return;

    test('prisma db push leaves external tables, and those in a schema of their own', async () => {
      const checks = [await inUse(url()), ...(adapter === 'postgres' ? [await inUse(url(), 'jobs')] : [])];
      await prismaPush(adapter, url(), tableNames(adapter === 'postgres' ? { schema: 'public' } : {}));
      expect(await run('select * from "Order"')).toEqual([]);
      for (const check of checks) await check();

      await prismaPush(adapter, url(), []);
      await expect(checks[0]()).rejects.toMatchObject({ code: 'MIGRATION_REQUIRED' });
      await checks[1]?.();
    });
  });
}
