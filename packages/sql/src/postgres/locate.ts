import type { Execute } from '../drivers/driver';
import { FORMAT_TABLE, RUNS } from '../format/tables';
import type { Located } from '../query/dialect';
import { textOf } from '../query/session';
import { postgresDialect } from './dialect';

const FIND = `select (
  select n.nspname::text from pg_class c join pg_namespace n on n.oid = c.relnamespace
  where c.relname in ('${FORMAT_TABLE}', '${RUNS.name}') and (n.nspname = $1::text or n.nspname = any(current_schemas(false)))
  order by n.nspname <> $1::text, array_position(current_schemas(false), n.nspname) limit 1), current_schema()::text`;

/**
 * Finds the schema when no option names one: where the tables are, or else where they belong. Statements and the
 * channel then name it, so nodes and transactions agree whatever their own `search_path` is.
 *
 * @param wanted The URL's `?schema=`. Tables that are already on the `search_path` are not left behind for it.
 */
export async function locateTables(execute: Execute, wanted: string | undefined): Promise<Located> {
  const [row] = await execute({ text: FIND, params: [wanted ?? ''] });
  const schema = textOf(row?.[0] ?? null) ?? wanted ?? textOf(row?.[1] ?? null) ?? undefined;
  const warning =
    `The URL has ?schema=${wanted}, but Kaal's tables are in the schema ${schema}, so it goes on using those. ` +
    "Set the 'schema' option to choose one.";
  return { dialect: postgresDialect(schema), warnings: wanted === undefined || wanted === schema ? [] : [warning] };
}
