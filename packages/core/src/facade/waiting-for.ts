import type { WaitingFor } from '../model/runs/run-detail';
import type { RunRecord } from '../model/runs/run-record';
import { readStored } from '../model/schedules/stored-definition';
import type { Connection } from '../storage/connection';
import { hasJob, liveNodes, worksQueue } from '../storage/heartbeats';

async function hasNode({ store }: Connection, run: RunRecord): Promise<boolean> {
  const { job, key, queue } = run;
  // A draft's queue is not known until a node that has its job has seen it.
  const nodes = (await liveNodes(store)).filter((node) => run.draft || worksQueue(node, queue));
  if (job !== null) return nodes.some((node) => hasJob(node, job));
  const [schedule] = await store.getSchedules(key === null ? [] : [key]);
  return schedule !== undefined && nodes.some(({ manifest }) => manifest === readStored(schedule).manifest);
}

/** Why a run has not started. Of several reasons, it gives the one that will last longest without an operator. */
export async function waitingFor(connection: Connection, run: RunRecord): Promise<WaitingFor | null> {
  const { store, extended } = connection;
  if (run.state !== 'waiting' && !run.revising) return null;
  if (run.runAt > (await connection.now('exact'))) return run.waits ?? 'time';
  if ((await store.listQueues()).some(({ queue, paused }) => paused && queue === run.queue)) return 'pause';
  if (!(await hasNode(connection, run))) return 'node';
  if (run.behind) return 'turn';
  return extended && run.limits.length > 0 && (await store.full(run.limits)) ? 'limit' : 'slot';
}
