import { type Duration, formatDuration } from '../basics/duration';
import { VERSION } from '../basics/version';
import type { Schedule } from '../model/schedules/schedule';
import type { Instance } from '../node/instance';
import type { BackendName } from '../storage/contract';
import { liveNodes, type NodeInfo, toNodeInfo } from '../storage/heartbeats';
import { type QueueStats, queuesApi } from './queues';
import { listSchedules } from './schedule-lookup';

export interface Status {
  version: string;
  backend: BackendName;
  /** Where the backend is, without its password. */
  location: string;
  namespace: string;
  timeZone: string;
  tickInterval: Duration;
  /** Whether this instance has started. */
  running: boolean;
  /** By the backend's clock. */
  now: Date;
  /** The first 1,000 by key. `schedules.list` pages through them all. */
  schedules: Schedule[];
  moreSchedules: boolean;
  /** The keys of the first 1,000 overdue schedules. */
  overdue: string[];
  queues: QueueStats[];
  nodes: NodeInfo[];
}

export async function listNodes(instance: Instance): Promise<NodeInfo[]> {
  return (await liveNodes(instance.connection.store)).map(toNodeInfo);
}

export async function readStatus(instance: Instance, running: boolean): Promise<Status> {
  const { backend, namespace, timeZone, tickInterval } = instance.settings;
  const now = await instance.connection.now('exact');
  const [schedules, overdue, queues, nodes] = await Promise.all([
    listSchedules(instance, { limit: 1_000 }),
    listSchedules(instance, { limit: 1_000, overdue: true }),
    queuesApi(instance).stats(),
    listNodes(instance),
  ]);
  return {
    version: VERSION,
    backend: backend.name,
    location: backend.location,
    namespace,
    timeZone,
    tickInterval: formatDuration(tickInterval),
    running,
    now: new Date(now),
    schedules: schedules.items,
    moreSchedules: schedules.next !== null,
    overdue: overdue.items.map((schedule) => schedule.key),
    queues,
    nodes,
  };
}
