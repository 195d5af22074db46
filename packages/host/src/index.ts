export type { HostOptions } from './attach/attach';
export { createHandler, type RoutesOptions } from './routes';
