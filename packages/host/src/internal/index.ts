export { type Attachment, attach } from '../attach/attach';
export { basePathOf } from '../attach/base-path';
export { checkApp } from '../attach/check-app';
export { drainOnSignals } from '../attach/signals';
export { type FetchHandler, toNodeListener } from '../node/to-node-listener';
export * from '../operate';
export { backendFromUrl } from '../resolve/backend-from-url';
export { type ResolveOptions, resolveKaal } from '../resolve/resolve-kaal';
export { ROUTES, type Route } from '../routes';
export {
  faultsInSchedule,
  loadScheduleFile,
  readDocuments,
  readText,
  rubyTiming,
  scheduleAsYaml,
} from '../schedule-file';
