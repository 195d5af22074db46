export type { SqlBackendOptions } from './options';
export { migrationSql, type SqlDatabase, sqlBackend, tableNames } from './sql-backend';
