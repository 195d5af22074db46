export type * from '../model/runs/extended-record';
export type * from '../model/runs/run-record';
export { OVERLAP } from '../model/runs/run-record';
export type * from '../model/schedules/schedule-record';
export type { Backend, BackendName, Notice, Notification, Store, StoreContext } from '../storage/contract';
export { RECEIPT_TTL } from '../storage/contract';
export type { ExtendedStore, RunWrite, Size, WantedVersion } from '../storage/extension';
