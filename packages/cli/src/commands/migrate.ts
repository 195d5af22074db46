import { KaalError } from '@kaal/core';
import { migrationSql } from '@kaal/sql';
import { print } from '../output/text';
import { openProject, type ProjectOptions } from '../project/open';

export async function migrate(options: ProjectOptions & { print?: boolean; schema?: string }): Promise<void> {
  const kaal = await openProject(options);
  const { name: backend, location } = kaal.backend;
  if (options.print) {
    if (backend !== 'sqlite' && backend !== 'postgres' && backend !== 'mysql') {
      throw new KaalError('UNSUPPORTED', `The ${backend} backend has no SQL to print.`);
    }
    const sql = migrationSql(backend, { schema: options.schema });
    return print(options, { backend, sql }, sql.trimEnd().replaceAll('\t', '  ').split('\n'));
  }
  if (options.schema !== undefined) {
    throw new KaalError(
      'INVALID_OPTION',
      "--schema goes with --print. To migrate, give 'schema' to sqlBackend() in the config.",
    );
  }
  await kaal.migrate().finally(() => kaal.stop());
  print(options, { backend, location, migrated: true }, [`The ${backend} backend (${location}) is up to date.`]);
}
