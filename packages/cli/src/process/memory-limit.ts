import type { Kaal } from '@kaal/core';
import { internalsOf } from '@kaal/core/internal';

const CHECK_EVERY = 1_000;
/** How long a node that is over its limit waits for a moment with no run at all. */
const PATIENCE = 60_000;

const megabytes = (bytes: number): number => Math.round(bytes / 1024 ** 2);

/**
 * Calls `recycle` when the process is over its limit and has no run, since `stop()` would abort a long one. A node
 * that is never idle waits only for the runs that it had when it went over; later ones get `shutdownTimeout`.
 */
export function watchMemory(kaal: Kaal, limit: number, recycle: () => void): void {
  const running = new Set<object>();
  let over: { since: number; runs: object[] } | undefined;
  const decide = (): void => {
    if (!over) return;
    const waited = performance.now() - over.since > PATIENCE && !over.runs.some((run) => running.has(run));
    if (running.size === 0 || waited) recycle();
  };
  kaal.around((run, next) => {
    running.add(run);
    return next().finally(() => {
      running.delete(run);
      if (over) setImmediate(decide);
    });
  });
  setInterval(() => {
    const used = process.memoryUsage.rss();
    if (!over && kaal.running && used > limit) {
      over = { since: performance.now(), runs: [...running] };
      const message = `This node uses ${megabytes(used)} MB, over the limit of ${megabytes(limit)} MB. It will be replaced after its runs.`;
      internalsOf(kaal).settings.logger.warn({ node: kaal.nodeId }, message);
    }
    decide();
  }, CHECK_EVERY).unref();
}
