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

export function toNodeInfo({ manifest: _, startedAt, heartbeatAt, ...node }: LiveNode): NodeInfo {
  return { ...node, startedAt: new Date(startedAt), heartbeatAt: new Date(heartbeatAt) };
}
