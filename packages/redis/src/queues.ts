import type { QueueRecord } from '@kaal/core/backend';
import { inByteOrder, numberOrNull } from './fields';
import { countQueuesScript, queueNamesScript } from './lua/namespace-scripts';
import type { ScriptRunner } from './script-runner';

const QUEUES_PER_SCRIPT = 500;

function decodeQueue(row: string): QueueRecord {
  const [queue = '', paused, due, oldestDueAt, delayed, running] = row.split('\t');
  return {
    queue,
    paused: paused === '1',
    due: Number(due),
    oldestDueAt: numberOrNull(oldestDueAt),
    delayed: Number(delayed),
    running: Number(running),
  };
}

export async function listQueues(scripts: ScriptRunner): Promise<QueueRecord[]> {
  const names = inByteOrder(new Set(await scripts.run<string[]>(queueNamesScript)));
  const queues: QueueRecord[] = [];
  for (let at = 0; at < names.length; at += QUEUES_PER_SCRIPT) {
    const rows = await scripts.run<string[]>(countQueuesScript, names.slice(at, at + QUEUES_PER_SCRIPT));
    queues.push(...rows.map(decodeQueue));
  }
  // A queue may have emptied since it was named.
  return queues.filter(({ paused, due, delayed, running }) => paused || due + delayed + running > 0);
}
