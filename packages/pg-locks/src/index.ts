export type { Database } from './database';
export { type MonitorOptions, pgLocksMonitor } from './monitor';
export type { Notify } from './notify';
export type { Selection } from './selection';
export { type Blocking, type Lock, type Session, type Snapshot, type SnapshotOptions, snapshot } from './snapshot';
