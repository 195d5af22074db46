import { jobTag } from '../model/jobs/version';
import { namesQueue } from '../model/runs/queue-names';
import type { Store } from './contract';

/** A process that has started, or is in a tick, and whose heartbeat has not expired. */
export interface NodeInfo {
  id: string;
  hostname: string;
  pid: number;
  version: string;
  startedAt: Date;
  heartbeatAt: Date;
  /** Concurrency by queue; `null` when it works every queue. */
  queues: Record<string, number> | null;
  /** How many runs it had at its last heartbeat. */
  running: number;
}

/** A heartbeat as it is stored. */
export type Heartbeat = Omit<NodeInfo, 'id' | 'startedAt' | 'heartbeatAt'> & {
  readonly startedAt: number;
  /** Stands for the whole set of definitions that the node declares. */
  readonly manifest: string;
  /** The ids of its jobs' terms. */
  readonly jobs?: readonly string[];
  /** Set when a trailing `*` in `queues` matches a prefix. */
  readonly pooled?: true;
  readonly scheduling?: false;
};

export type LiveNode = Heartbeat & { readonly id: string; readonly heartbeatAt: number };

export const HEARTBEAT_NOTICE = 'node';
/** Holds the manifest of the node that last wrote a declared schedule. */
export const DECLARED_NOTICE = 'declared';

/** In id order. */
export async function liveNodes(store: Pick<Store, 'notices'>): Promise<LiveNode[]> {
  const notices = await store.notices(HEARTBEAT_NOTICE);
  return notices
    .map(({ id, data, postedAt }): LiveNode => ({ id, ...JSON.parse(data), heartbeatAt: postedAt }))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

export async function liveManifests(store: Pick<Store, 'notices'>): Promise<Set<string | undefined>> {
  return new Set((await liveNodes(store)).map((node) => node.manifest));
}

/** What a process that ticked had. It counts as being deployed for a while, though it is gone between its ticks. */
export type TickMark = Pick<Heartbeat, 'manifest' | 'jobs' | 'queues' | 'pooled'>;

export const TICK_NOTICE = 'ticked';
export const TICK_HOLDS = 15 * 60_000;

export async function recentTicks(store: Pick<Store, 'notices'>): Promise<TickMark[]> {
  return (await store.notices(TICK_NOTICE)).map(({ data }) => JSON.parse(data));
}

/** Under a manifest, says that the last node which had it did not crash: it did `stop`, or ended a `tick`. */
export const RETIRED_NOTICE = 'retired';

export function worksQueue({ queues, pooled }: TickMark, queue: string): boolean {
  return !queues || Object.keys(queues).some((name) => (pooled ? namesQueue(name, queue) : name === queue));
}

export function hasJob({ jobs }: TickMark, job: string): boolean {
  const tag = jobTag(job);
  return jobs?.some((id) => id.startsWith(tag)) ?? true;
}

export function toNodeInfo(node: LiveNode): NodeInfo {
  const { id, hostname, pid, version, queues, running } = node;
  const [startedAt, heartbeatAt] = [new Date(node.startedAt), new Date(node.heartbeatAt)];
  return { id, hostname, pid, version, queues, running, startedAt, heartbeatAt };
}
