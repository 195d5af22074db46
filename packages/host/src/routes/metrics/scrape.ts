import { type Kaal, KaalError, type QueueStats, type Schedule } from '@kaal/core';
import { internalsOf, VERSION } from '@kaal/core/internal';
import { Exposition, type Sample } from './exposition';
import { OUTCOMES, type Recorder } from './recorder';

const MOST_SCHEDULES = 1_000;
const MOST_QUEUES = 200;
const RECENT = 15 * 60_000;

function writeProcess(out: Exposition, kaal: Kaal, recorder: Recorder): void {
  const series = [...recorder.series.values()];
  const attempts = series.flatMap(({ labels, outcomes }) =>
    OUTCOMES.map((outcome): Sample => [{ ...labels, outcome }, outcomes[outcome]]),
  );
  const of = (name: 'lateness' | 'duration') => series.map((one) => [one.labels, one[name]] as const);
  const { fired, skipped, missed } = recorder.occurrences;
  out.add('kaal_info', 'The version and the backend.', [[{ version: VERSION, backend: kaal.backend.name }, 1]]);
  out.add('kaal_running', 'Whether this process has started.', Number(kaal.running));
  out.add('kaal_runs_total', 'Attempts that ended in this process, by outcome.', attempts);
  out.add('kaal_fired_total', 'Occurrences that this process fired.', fired);
  out.add('kaal_skipped_total', 'Occurrences that this process recorded as skipped.', skipped);
  out.add('kaal_missed_total', 'Occurrences that this process recorded as missed.', missed);
  out.add('kaal_backend_errors_total', 'Background calls to the backend that failed.', recorder.backendErrors);
  out.histogram('kaal_run_lateness_seconds', 'From when an attempt was due to when it began.', of('lateness'));
  out.histogram('kaal_run_duration_seconds', 'How long the handler of an attempt took.', of('duration'));
}

async function writeCluster(out: Exposition, kaal: Kaal): Promise<void> {
  const internals = internalsOf(kaal);
  const now = await internals.now(true);
  const [queues, nodes, declared, overdue, activity] = await Promise.all([
    kaal.queues.stats(),
    kaal.nodes.list(),
    kaal.schedules.list({ source: 'declared', limit: MOST_SCHEDULES }),
    kaal.schedules.list({ overdue: true, limit: MOST_SCHEDULES }),
    internals.activity(),
  ]);
  out.add('kaal_nodes', 'Nodes with a live heartbeat.', nodes.length);

  const deepest = queues.sort((a, b) => b.waiting - a.waiting).slice(0, MOST_QUEUES);
  if (!queues.some(({ queue }) => queue === 'default')) {
    deepest.push({ queue: 'default', paused: false, waiting: 0, delayed: 0, running: 0, oldestWaitingAt: null });
  }
  const perQueue = (name: string, help: string, read: (stats: QueueStats) => number): void => {
    const samples = deepest.map((stats): Sample => [{ queue: stats.queue }, read(stats)]);
    out.add(`kaal_queue_${name}`, help, samples);
  };
  perQueue('depth', 'Runs that are due and have not started.', (stats) => stats.waiting);
  perQueue('delayed', 'Runs that are not due yet.', (stats) => stats.delayed);
  perQueue('running', 'Runs at work.', (stats) => stats.running);
  perQueue('paused', 'Whether the queue is paused.', (stats) => Number(stats.paused));
  perQueue('oldest_wait_seconds', 'How long the oldest due run has waited.', (stats) => {
    return Math.max(0, now - Number(stats.oldestWaitingAt ?? now)) / 1000;
  });

  const perSchedule = (name: string, help: string, read: (schedule: Schedule) => number): void => {
    const samples = declared.items.map((schedule): Sample => [{ schedule: schedule.key }, read(schedule)]);
    out.add(`kaal_schedule_${name}`, help, samples);
  };
  perSchedule('last_success_timestamp_seconds', 'When a declared schedule last succeeded; 0 if never.', (schedule) => {
    return Number(schedule.lastSuccessAt) / 1000;
  });
  perSchedule('failing', "Whether a declared schedule's last run failed or was lost.", ({ lastRun }) => {
    return Number(lastRun?.state === 'failed' || lastRun?.state === 'lost');
  });
  perSchedule('overdue', 'Whether a declared schedule is overdue.', (schedule) => Number(schedule.overdue));
  perSchedule('paused', 'Whether a declared schedule is paused.', (schedule) => Number(schedule.paused));
  out.add('kaal_overdue_schedules', 'Overdue schedules, runtime ones included; 1,000 at most.', overdue.items.length);

  const minutes = activity.filter(({ at }) => at > now - RECENT);
  const recent = (['succeeded', 'failed', 'missed'] as const).map((outcome): Sample => {
    return [{ outcome }, minutes.reduce((sum, minute) => sum + minute[outcome], 0)];
  });
  const latest = Math.max(0, ...minutes.map((minute) => minute.latenessMax)) / 1000;
  out.add('kaal_recent_runs', 'Outcomes on all nodes in the last 15 minutes.', recent);
  out.add('kaal_recent_lateness_max_seconds', 'The latest start on any node in the last 15 minutes.', latest);
}

/** With the backend down, the process's own figures are still given, and `kaal_backend_up` is 0. */
export async function scrape(kaal: Kaal, recorder: Recorder): Promise<string> {
  const out = new Exposition({ kaal_namespace: kaal.namespace });
  let up = 1;
  await writeCluster(out, kaal).catch((error: unknown) => {
    if (!(error instanceof KaalError)) throw error;
    up = 0;
  });
  out.add('kaal_backend_up', 'Whether the backend answered this scrape.', up);
  writeProcess(out, kaal, recorder);
  return out.text;
}
