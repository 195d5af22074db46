export type { Backend, BackendName } from './backend/contract';
export type { Clock } from './clock';
export { KaalError, type KaalErrorCode } from './errors';
