export { available, type BackendName, type BackendUrl, backendUrl } from './backend-url.js';
export { chromiumPath, installed, type Program } from './binaries.js';
export { freePort } from './free-port.js';
export { startMysql } from './mysql.js';
export { startPostgres } from './postgres.js';
export { type Address, startRedis } from './redis.js';
export type { Server, ServerOptions } from './server.js';
export { type UntilOptions, until } from './until.js';
