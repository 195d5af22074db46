import { formatDuration } from '../basics/duration';
import { show } from '../basics/show';
import { LATE } from '../model/schedules/catch-up';
import type { Parts } from '../node/parts';

/** What happened on this node during a tick. `missed` and `skipped` count occurrences. */
export interface TickSummary {
  fired: number;
  missed: number;
  skipped: number;
  succeeded: number;
  /** Attempts that failed and will be retried. */
  retrying: number;
  failed: number;
  lost: number;
  cancelled: number;
  /** When a schedule or a waiting run is next due. */
  nextAt: Date | null;
  /** What was missed or left for the next tick, and what to do about it. */
  warnings: string[];
}

const COUNTED = ['fired', 'missed', 'skipped', 'succeeded', 'retrying', 'failed', 'lost', 'cancelled'] as const;
const MOST_WARNINGS = 20;

/** Counts what happens on a node into `summary`, until `stop` is called. */
export function startSummary(parts: Parts<'settings' | 'events'>): { summary: TickSummary; stop(): void } {
  const counts = { fired: 0, missed: 0, skipped: 0, succeeded: 0, retrying: 0, failed: 0, lost: 0, cancelled: 0 };
  const summary: TickSummary = { ...counts, nextAt: null, warnings: [] };
  const { warnings } = summary;
  const stops = COUNTED.map((name) =>
    parts.events.on(name, ({ run }) => {
      summary[name] += run.count;
      if (name !== 'missed' || warnings.length === MOST_WARNINGS) return;
      const minutes = Math.ceil((run.createdAt.getTime() - run.fireTime.getTime()) / 60_000);
      const advice = run.reason?.startsWith(LATE)
        ? ` Tick more often, or set windowLookback (or the schedule's lookback) above the time between ticks: at least '${formatDuration(minutes * 60_000)}'.`
        : '';
      const warning = `Schedule ${show(run.key)} missed ${run.count} occurrence(s). ${run.reason}${advice}`;
      if (advice) parts.settings.logger.warn({ key: run.key }, warning);
      warnings.push(warning);
    }),
  );
  const stop = (): void => {
    for (const one of stops) one();
  };
  return { summary, stop };
}
