import type { QueueStats, Status } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';
import { scheduleTable } from '../output/schedule-table';
import { formatTime, print, table } from '../output/text';
import { type ProjectOptions, withProject } from '../project/open';

function queueTable(queues: readonly (QueueStats & { unworked: boolean })[]): string[] {
  if (queues.length === 0) return [];
  const rows = queues.map(({ queue, paused, unworked, waiting, delayed, running }) => [
    queue,
    paused ? 'paused' : unworked ? 'unworked' : 'active',
    waiting,
    delayed,
    running,
  ]);
  return ['', ...table([['QUEUE', 'STATE', 'WAITING', 'DELAYED', 'RUNNING'], ...rows])];
}

function nodeTable({ nodes, now }: Status): string[] {
  if (nodes.length === 0) return ['No node is alive.'];
  return table([
    ['NODE', 'STARTED', 'HEARTBEAT', 'QUEUES', 'RUNNING'],
    ...nodes.map(({ id, startedAt, heartbeatAt, queues, running }) => [
      id,
      formatTime(startedAt),
      `${Math.max(0, Math.round((now.getTime() - heartbeatAt.getTime()) / 1000))}s ago`,
      queues ? Object.keys(queues).join(',') : 'all',
      running,
    ]),
  ]);
}

export function status(options: ProjectOptions): Promise<void> {
  return withProject(options, async (kaal) => {
    const found = await kaal.status();
    const queues = await internalsOf(kaal).operator.worked(found.queues);
    print(options, { ...found, queues }, [
      `Kaal ${found.version}`,
      ...table([
        ['Backend', `${found.backend} (${found.location})`],
        ['Namespace', found.namespace],
        ['Time zone', found.timeZone],
        ['Tick interval', found.tickInterval],
        ...(found.overdue.length > 0 ? [['Overdue', found.overdue.join(', ')]] : []),
      ]),
      '',
      ...scheduleTable(found.schedules),
      ...(found.moreSchedules ? ["There are more: 'kaal list' pages through them."] : []),
      ...queueTable(queues),
      '',
      ...nodeTable(found),
    ]);
  });
}
