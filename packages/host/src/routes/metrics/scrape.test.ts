import { expect, test } from 'vitest';
import { createHandler } from '../handler';
import { served, TOKEN } from '../served.fixture';

/** Each sample's value, by its name and its labels after the namespace. Every line must be well formed and unique. */
async function samples(send) {
  const response = await send('GET', 'metrics');
  expect(response.headers.get('content-type')).toBe('text/plain; version=0.0.4; charset=utf-8');
  const lines = (await response.text()).split('\n');
  expect(lines.pop()).toBe('');
  const found = {};
  for (const line of lines.filter((one) => !/^# (HELP|TYPE) kaal_\w+ \S/.test(one))) {
    const [, name, labels, value] =
      /^(kaal_\w+)\{kaal_namespace="kaal"((?:,\w+="(?:[^"\\]|\\["\\n])*")*)\} ([\d.]+)$/.exec(line);
    expect(found[name + labels]).toBeUndefined();
    found[name + labels] = Number(value);
  }
  return found;
}

test('it gives outcomes, lateness, duration, misses, depth and each declared schedule', async () => {
  const { kaal, clock, send } = served();
  // A second handler must not count everything twice.
  createHandler(kaal, { token: TOKEN });
  kaal.register({ key: 'a"b\\c', cron: '1 0 * * *', enqueue: () => clock.sleep('2s') });
  kaal.register({ key: 'late', cron: '3-5 0 * * *', enqueue() {}, expectSuccessWithin: '5m' });
  const flaky = kaal.job('flaky', () => Promise.reject(new Error('no')), { maxAttempts: 2, backoff: () => '1s' });
  await flaky.enqueue();
  await kaal.enqueue('unhandled', null, { queue: 'mail' });
  await clock.advance('10s');
  await kaal.start();
  await clock.advance('110s');
  await clock.jump('8m');
  await clock.advance('1m');
  expect(await samples(send)).toMatchObject({
    kaal_backend_up: 1,
    kaal_nodes: 1,
    kaal_fired_total: 1,
    kaal_missed_total: 3,
    kaal_overdue_schedules: 1,
    'kaal_runs_total,queue="default",job_name="flaky",outcome="retrying"': 1,
    'kaal_runs_total,queue="default",job_name="flaky",outcome="failed"': 1,
    'kaal_run_lateness_seconds_bucket,queue="default",job_name="flaky",le="5"': 1,
    'kaal_run_lateness_seconds_bucket,queue="default",job_name="flaky",le="15"': 2,
    'kaal_run_lateness_seconds_bucket,queue="default",job_name="flaky",le="+Inf"': 2,
    'kaal_run_duration_seconds_sum,queue="default",job_name=""': 2,
    'kaal_queue_depth,queue="default"': 0,
    'kaal_queue_depth,queue="mail"': 1,
    'kaal_queue_oldest_wait_seconds,queue="mail"': 660,
    'kaal_schedule_last_success_timestamp_seconds,schedule="a\\"b\\\\c"': Date.parse('2030-03-01T00:01:02Z') / 1000,
    'kaal_schedule_last_success_timestamp_seconds,schedule="late"': 0,
    'kaal_schedule_overdue,schedule="late"': 1,
    'kaal_recent_runs,outcome="missed"': 3,
  });
});

test('labels stay bounded, however many runtime schedules and queues there are', async () => {
  const { kaal, clock, send } = served();
  kaal.job('j', () => {});
  await kaal.schedules.putMany(
    Array.from({ length: 250 }, (_, n) => ({ key: `user:${n}`, every: '1m', job: 'j', queue: `q${n}` })),
  );
  for (let n = 0; n < 250; n++) await kaal.queues.pause(`paused${n}`);
  await kaal.start();
  await clock.advance('1m');
  const found = await samples(send);
  const names = Object.keys(found);
  expect(names.filter((name) => name.includes('user:'))).toEqual([]);
  expect(names.filter((name) => name.startsWith('kaal_run_duration_seconds_count'))).toHaveLength(201);
  expect(names.filter((name) => name.startsWith('kaal_queue_depth'))).toHaveLength(201);
  expect(found['kaal_runs_total,queue="(other)",job_name="(other)",outcome="succeeded"']).toBe(50);
});

test('with the backend down it says so, and gives no figure of the cluster', async () => {
  const { send, link } = served();
  link.down = true;
  const found = await samples(send);
  expect(found).toMatchObject({ kaal_backend_up: 0, kaal_missed_total: 0 });
  expect(found.kaal_nodes).toBeUndefined();
});
