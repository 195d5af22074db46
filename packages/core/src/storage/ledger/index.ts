export { amendRuns } from './amend';
export { insertRuns } from './insert';
export type { Change, Entry, EntryKey, Ledger } from './ledger';
export { recordWrites, signalRun } from './record';
export { settleRuns } from './settle';
