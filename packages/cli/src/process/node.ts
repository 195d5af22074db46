import { once } from 'node:events';
import type { Kaal } from '@kaal/core';
import { internalsOf, show } from '@kaal/core/internal';
import { loadScheduleFile } from '@kaal/host/internal';
import { counted } from '../output/text';
import type { Config } from '../project/config';
import { openProject, type ProjectOptions } from '../project/open';
import { backendOf, type StartedNode } from './node-file';

export async function openNode(options: ProjectOptions, config: Config): Promise<Kaal> {
  const kaal = await openProject(options, process.stdout, config);
  loadScheduleFile(kaal, { needJobs: true });
  return kaal;
}

/** Runs the instance until `stop` aborts, then drains it. The abort's reason is logged. */
export async function runNode(
  kaal: Kaal,
  stop: AbortSignal,
  started: (node: StartedNode) => void,
  group?: string,
): Promise<void> {
  if (stop.aborted) return;
  const { settings, scheduleCount, jobNames } = internalsOf(kaal);
  const { logger } = settings;
  const { name: backend, location } = kaal.backend;
  const node = kaal.nodeId;
  kaal.on('succeeded', ({ run: { id, key, job, fireTime } }) => {
    if (key === null) logger.debug({ run: id, job }, `Job ${show(job)} succeeded.`);
    else logger.info({ run: id, key, fireTime: fireTime.toISOString() }, `Schedule ${show(key)} succeeded.`);
  });
  const drained = once(stop, 'abort').then(() => {
    logger.info({ node }, `Stopping (${stop.reason}) once the runs in progress have ended.`);
    return kaal.stop();
  });
  await kaal.start();
  if (!stop.aborted) {
    started({ id: node, backend: backendOf(kaal) });
    const work = `${counted(scheduleCount, 'schedule')} and ${counted(jobNames.size, 'job')}`;
    logger.info({ node, backend, location, ...(group !== undefined && { group }) }, `Started with ${work}.`);
  }
  await drained;
  logger.info({ node }, 'Stopped.');
}
