import { formatDuration } from '../../basics/duration';
import { idPrefix } from '../../basics/ids';
import { show } from '../../basics/show';
import { termsOf } from '../../model/jobs/terms';
import { NEVER } from '../../model/runs/outcomes';
import { jobMemory } from '../../node/deployed-terms';
import type { Parts } from '../../node/parts';
import { BATCH_ITEMS } from '../../storage/call-size';
import { hasJob, liveNodes, recentTicks, worksQueue } from '../../storage/heartbeats';
import { Loop } from '../loop';
import { loseRuns } from '../lose-runs';

type Needs = Parts<'settings' | 'events' | 'terms' | 'connection' | 'journal'>;

const WARN_EVERY = 3_600_000;

/** The jobs and queues that have waiting runs, and that no live node, or process that ticked lately, can work. */
export interface Stranded {
  readonly jobs: string[];
  readonly queues: string[];
}

export async function findStranded({ connection, terms }: Parts<'connection' | 'terms'>): Promise<Stranded> {
  const { store } = connection;
  const [queues, live, ticks] = await Promise.all([store.listQueues(), liveNodes(store), recentTicks(store)]);
  const nodes = [...live, ...ticks];
  const due = new Set(queues.flatMap(({ queue, paused, due }) => (due > 0 && !paused ? [queue] : [])));
  const unworked = [...due].filter((queue) => !nodes.some((node) => worksQueue(node, queue)));
  const waiting = connection.extended && queues.length > 0 ? await store.waitingJobs() : [];
  const jobs = waiting.filter((job) => {
    const having = nodes.filter((node) => hasJob(node, job));
    const { queue } = termsOf({}, terms.get(job));
    return (
      having.length === 0 ||
      (due.has(queue) && !unworked.includes(queue) && !having.some((node) => worksQueue(node, queue)))
    );
  });
  return { jobs: jobs.sort(), queues: unworked };
}

/** Ends the old runs of a job that the cluster has forgotten, so that they cannot pass to a later use of its name. */
async function loseForgotten(parts: Needs, job: string): Promise<void> {
  const { connection, settings } = parts;
  const limit = connection.time.now() - jobMemory(settings);
  const reason = `No node had its job for ${formatDuration(jobMemory(settings))}.`;
  let before: string | undefined = idPrefix(Math.max(0, limit));
  while (before !== undefined) {
    const runs = await connection.store.listRuns({ job, states: ['waiting'], before, limit: BATCH_ITEMS });
    const old = runs.filter(({ runAt, createdAt }) => createdAt < limit && (runAt < limit || runAt === NEVER));
    await loseRuns(parts, old, reason);
    before = runs[BATCH_ITEMS - 1]?.id as string | undefined;
  }
}

/** Says when runs wait that nothing can take. A started node does so at the second look, as a deploy leaves short gaps. */
export function strandedWatch(parts: Needs): { loop: Loop; look(patient: boolean): Promise<undefined> } {
  const { settings, events, terms } = parts;
  let since = new Map<string, number>();
  const look = async (patient: boolean): Promise<undefined> => {
    const { jobs, queues } = await findStranded(parts);
    const now = settings.clock.elapsed();
    const found = [...jobs.map((job) => ({ job })), ...queues.map((queue) => ({ queue }))];
    const warnedAt = new Map<string, number>();
    for (const what of found) {
      const name = 'job' in what ? `job ${show(what.job)}` : `queue ${show(what.queue)}`;
      const last = since.get(name) ?? Number.NEGATIVE_INFINITY;
      const confirmed = !patient || since.has(name);
      const warns = confirmed && now - last >= WARN_EVERY;
      warnedAt.set(name, warns ? now : last);
      if (warns) settings.logger.warn(what, `Runs of ${name} are waiting, and no live node can take them.`);
      if (confirmed) events.emit('stranded', () => what);
    }
    since = warnedAt;
    if (jobs.length > 0) await terms.read();
    for (const job of jobs) if (!terms.get(job)) await loseForgotten(parts, job);
  };
  const interval = Math.min(30_000, 6 * settings.tickInterval);
  return { loop: new Loop(parts, 'look for runs that no node can take', interval, () => look(true)), look };
}
