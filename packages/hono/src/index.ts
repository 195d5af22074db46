export type {
  DefinedJob,
  Duration,
  Job,
  JobHandler,
  JobOptions,
  Jsonified,
  Kaal,
  KaalJobs,
  KaalOptions,
  Run,
  RunContext,
  RunDetail,
  Schedule,
  ScheduleContext,
  ScheduleOptions,
} from '@kaal/core';
export { configure, createKaal, KaalError, memoryBackend } from '@kaal/core';
export type { HostOptions, RoutesOptions } from '@kaal/host';
export { redisBackend } from '@kaal/redis';
export { sqlBackend } from '@kaal/sql';
export { kaal } from './kaal';
