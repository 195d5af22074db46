export { createHandler } from './handler';
export type { RoutesOptions } from './options';
export { ROUTES, type Route } from './table';
