export type { SqlBackendOptions } from './options';
export { migrationSql, type SqlDatabase, sqlBackend } from './sql-backend';
