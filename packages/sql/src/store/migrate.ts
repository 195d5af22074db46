import { KaalError } from '@kaal/core';
import { columnsOf, FORMAT_VERSION, TABLES } from '../format/tables';
import { list } from '../query/dialect';
import type { Session } from '../query/session';
import { sql } from '../query/sql';
import { backfill } from './backfill';

/** 0 if there are no tables. It reads only the catalogue, so it takes no lock and needs no right to change anything. */
async function storedVersion(db: Session): Promise<number> {
  const columns = await db.query(db.dialect.formatColumns);
  const highest = (pattern: RegExp): number =>
    Math.max(0, ...columns.map((row) => Number(pattern.exec(String(row[0]))?.[1] ?? 0)));
  const version = highest(/^v(\d+)$/);
  const oldest = highest(new RegExp(`^v${version}_from_(\\d+)$`)) || version;
  if (oldest > FORMAT_VERSION) {
    throw new KaalError(
      'FORMAT_TOO_NEW',
      `Kaal's tables have format version ${version}, and this release knows only up to ${FORMAT_VERSION}. Upgrade @kaal/sql.`,
    );
  }
  return version;
}

const ADVICE = "Run 'kaal migrate', or apply what 'kaal migrate --print' prints.";

/** An app's own migrations may have made the format table and not the rest. Resolves to what is wrong, if anything. */
async function missingPart(db: Session): Promise<string | undefined> {
  for (const table of TABLES) {
    try {
      await db.query(sql`select ${list(columnsOf(table))} from ${db.dialect.name(table)} where 1 = 0`);
    } catch (error) {
      if (!db.dialect.isUndefined(error)) throw error;
      return `${table.name} is not as format version ${FORMAT_VERSION} has it (${(error as Error).message})`;
    }
  }
  return undefined;
}

/** Where no lock covers a migration, a node's change fails if another's came first. That can happen once for each table. */
async function migrateTables(db: Session, again: boolean, tries = TABLES.length): Promise<void> {
  let altering = false;
  try {
    await db.transaction(async (tx) => {
      await tx.dialect.beforeMigrating?.(tx);
      // Another node may have migrated meanwhile.
      if (!again && (await storedVersion(tx)) >= FORMAT_VERSION) return;
      for (const statement of tx.dialect.migrations) {
        altering = statement.startsWith('execute');
        await tx.query(sql.raw(statement));
      }
    });
  } catch (error) {
    if (!altering || tries <= 1) throw error;
    await migrateTables(db, again, tries - 1);
  }
}

/** Brings the tables to this release's format if it may, and otherwise checks that they have it. */
export async function ensureFormat(db: Session, migrate: boolean): Promise<void> {
  const version = await storedVersion(db);
  if (version < FORMAT_VERSION && !migrate) {
    const found = version === 0 ? 'are missing' : `have format version ${version}, not ${FORMAT_VERSION}`;
    throw new KaalError('MIGRATION_REQUIRED', `Kaal's tables ${found}, and 'migrate' is false. ${ADVICE}`);
  }
  let problem = version >= FORMAT_VERSION ? await missingPart(db) : undefined;
  // A table that is missing is made by repeating every step, which must never be done to a newer format.
  if (version < FORMAT_VERSION || (problem && migrate && version === FORMAT_VERSION)) {
    await migrateTables(db, problem !== undefined);
    problem = await missingPart(db);
  }
  if (problem) throw new KaalError('MIGRATION_REQUIRED', `The table ${problem}. ${ADVICE}`);
  await backfill(db);
}
