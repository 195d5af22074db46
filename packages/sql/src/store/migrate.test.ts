import { createRequire } from 'node:module';
import { beforeEach, expect, test } from 'vitest';
import { admin } from '../fixtures/clients';
import { round } from '../fixtures/round';
import { describeOn, newRun, open, prepared } from '../fixtures/samples';
import { FORMAT_TABLE, TABLES } from '../format/tables';
import { migrationSql, sqlBackend } from '../index';
import * as mysqlTables from '../mysql';
import * as postgresTables from '../postgres';
import * as sqliteTables from '../sqlite';

// Its ES module build calls require().
const kit = createRequire(import.meta.url)('drizzle-kit/api');

const GENERATE = {
  postgres: async (tables: object = postgresTables): Promise<string[]> =>
    kit.generateMigration(kit.generateDrizzleJson({}), kit.generateDrizzleJson(tables)),
  mysql: async (): Promise<string[]> =>
    kit.generateMySQLMigration(await kit.generateMySQLDrizzleJson({}), await kit.generateMySQLDrizzleJson(mysqlTables)),
  sqlite: async (): Promise<string[]> =>
    kit.generateSQLiteMigration(
      await kit.generateSQLiteDrizzleJson({}),
      await kit.generateSQLiteDrizzleJson(sqliteTables),
    ),
};

/** The columns and indexes, as the catalogue has them. */
const SHAPE = {
  postgres: [
    `select table_name, column_name, data_type, is_nullable, collation_name from information_schema.columns
      where table_schema = 'public' order by 1, 2`,
    `select indexdef from pg_indexes where schemaname = 'public' order by 1`,
  ],
  mysql: [
    `select table_name, column_name, column_type, is_nullable from information_schema.columns
      where table_schema = database() order by 1, 2`,
    `select table_name, index_name, seq_in_index, column_name, non_unique from information_schema.statistics
      where table_schema = database() order by 1, 2, 3`,
  ],
  sqlite: [
    `select t.name as t, c.name, lower(c.type), c."notnull", c.pk from sqlite_master t, pragma_table_info(t.name) c
      order by 1, 2`,
    `select i.name as i, i.partial, c.seqno, c.name
      from sqlite_master t, pragma_index_list(t.name) i, pragma_index_info(i.name) c order by 1, 3`,
  ],
};

for (const adapter of ['postgres', 'mysql', 'sqlite'] as const) {
  describeOn(adapter, (url) => {
    let run: ReturnType<typeof admin>;
    const checking = () => open(sqlBackend(url(), { migrate: false }));
    const shape = () => Promise.all(SHAPE[adapter].map(run));
    const empty = async () => {
      for (const name of [FORMAT_TABLE, ...TABLES.map(({ name }) => name)]) await run(`drop table if exists ${name}`);
    };
    beforeEach(() => {
      run = admin(adapter, url());
      return empty();
    });

    test('many nodes migrate at once', async () => {
      await Promise.all(Array.from({ length: 8 }, () => prepared(sqlBackend(url()))));
      await round(await prepared(sqlBackend(url(), { migrate: false })));
    });

    test("'migrate: false' changes nothing unless it is forced", async () => {
      await expect(checking().prepare(false)).rejects.toMatchObject({ code: 'MIGRATION_REQUIRED' });
      expect(await shape()).toEqual([[], []]);
      await checking().prepare(true);
      await checking().prepare(false);
    });

    test('a migration that stopped midway is finished', async () => {
      await run(migrationSql(adapter).split(';')[0]);
      await expect(checking().prepare(false)).rejects.toMatchObject({ code: 'MIGRATION_REQUIRED' });
      await round(await prepared(sqlBackend(url())));
    });

    test('a table that is missing is named, or made again', async () => {
      await run(migrationSql(adapter));
      await run('drop table kaal_entries');
      await expect(checking().prepare(false)).rejects.toThrow(/The table kaal_entries/);
      await round(await prepared(sqlBackend(url())));
    });

    test('a newer format is refused', async () => {
      await run(migrationSql(adapter));
      await run(`alter table ${FORMAT_TABLE} add column v3 integer`);
      await expect(checking().prepare(false)).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });
      await expect(open(sqlBackend(url())).prepare(true)).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });
    });

    test('a newer format is used as it is, if it says that this one can', async () => {
      await run(migrationSql(adapter));
      for (const column of ['v3', 'v3_from_2']) await run(`alter table ${FORMAT_TABLE} add column ${column} integer`);
      await run('alter table kaal_runs add column later integer');
      const newer = await shape();
      await round(await prepared(sqlBackend(url())));
      expect(await shape()).toEqual(newer);
    });

    test('the Drizzle tables match the migrations, and are enough', async () => {
      await run(migrationSql(adapter));
      await run(migrationSql(adapter));
      const migrated = await shape();
      expect(migrated.map((rows) => rows.length > 10)).toEqual([true, true]);
      await empty();
      for (const statement of await GENERATE[adapter]()) await run(statement);
      expect(await shape()).toEqual(migrated);
      await round(await prepared(sqlBackend(url(), { migrate: false })));
    });

    if (adapter !== 'postgres') return;

    test('schemas share nothing, and can be made by Kaal, by the printed SQL or by drizzle-kit', async () => {
      await run(migrationSql('postgres', { schema: 'printed' }));
      await run('create schema kit');
      for (const statement of await GENERATE.postgres(postgresTables.kaalTables({ schema: 'kit' })))
        await run(statement);
      for (const options of [
        { schema: "Kaal's $1" },
        { schema: 'printed', migrate: false },
        { schema: 'kit', migrate: false },
      ]) {
        await round(await prepared(sqlBackend(url(), options), { namespace: 'same' }));
      }
      expect(await shape()).toEqual([[], []]);
    });

    test('an up-to-date database needs only the rights to read and write rows', async () => {
      const limited = new URL(url());
      limited.username = `${limited.pathname.slice(1)}_app`;
      limited.password = 'app';
      await run(migrationSql('postgres'));
      await run(`create role ${limited.username} login password 'app';
        grant select, insert, update, delete on all tables in schema public to ${limited.username}`);
      const store = await prepared(sqlBackend(limited));
      expect(await store.enqueue([newRun()])).toEqual(new Map());
      await store.close();
      await run(`drop owned by ${limited.username}; drop role ${limited.username}`);
    });
  });
}
