export type { Backend, BackendName, Notice, Notification, Store, StoreContext } from './contract';
export { OVERLAP, RECEIPT_TTL } from './contract';
export type * from './run-record';
export type * from './schedule-record';
