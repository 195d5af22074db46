import { setTimeout as sleep } from 'node:timers/promises';
import { type Backend, createKaal } from '@kaal/core';
import type { NewRun } from '@kaal/core/backend';
import { systemClock } from '@kaal/core/internal';
import { serve } from './child';
import { backendAt } from './contenders/kaal';
import { inBatches } from './counting';
import { median, megabytes, monotonic } from './statistics';

const PAGES = [
  'api/status',
  'api/problems',
  'api/timeline',
  'api/schedules?recent=true&limit=25',
  'api/schedules?prefix=user-77',
  'api/runs',
  'api/runs?state=failed',
  'api/runs?key=user-77',
  'api/queues',
  'metrics',
];

function keptRun(index: number, time: number): NewRun {
  return {
    id: time.toString(36).padStart(9, '0') + index.toString(36).padStart(15, '0'),
    key: `user-${index}`,
    job: 'job',
    draft: false,
    state: 'skipped',
    payload: '{}',
    details: null,
    reason: 'Kept.',
    hold: null,
    fireTime: time,
    runAt: time,
    queue: 'default',
    priority: 0,
    maxAttempts: 1,
    limits: [],
  };
}

function counting(backend: Backend, onCall: () => void): Backend {
  const open: Backend['open'] = (context) =>
    new Proxy(backend.open(context), {
      get(store, name) {
        const method: unknown = Reflect.get(store, name);
        if (typeof method !== 'function') return method;
        onCall();
        return method.bind(store);
      },
    });
  return { name: backend.name, location: backend.location, open };
}

const commands = {
  /** Stores `count` runtime schedules that are not due for days, and as many finished runs. */
  async fill(url: string, count: number): Promise<void> {
    const backend = await backendAt(url);
    const kaal = createKaal({ backend });
    const store = backend.open({ namespace: kaal.namespace, clock: systemClock, timeout: 60_000 });
    await store.prepare(false);
    const now = Date.now();
    await inBatches(count, async (indexes) => {
      await Promise.all([
        kaal.schedules.putMany(
          indexes.map((index) => ({ key: `user-${index}`, every: `${100 + (index % 500)}h`, job: 'job' })),
        ),
        store.enqueue(indexes.map((index) => keptRun(index, now - count + index))),
      ]);
    });
  },

  /** Runs a node with one per-second schedule, and then asks it for the dashboard's pages. */
  async idle(url: string, seconds: number) {
    let calls = 0;
    const kaal = createKaal({ backend: counting(await backendAt(url), () => calls++) });
    const lateness: number[] = [];
    kaal.job('job', () => {});
    kaal.register({
      key: 'probe',
      cron: '* * * * * *',
      enqueue: (run) => lateness.push(Date.now() - run.fireTime.getTime()),
    });
    await kaal.start();
    await sleep(seconds * 1_000);
    const node = { calls: calls / seconds, lateness: median(lateness), rss: megabytes(process.memoryUsage.rss()) };

    const token = 'a-token-for-the-benchmark';
    const handler = (await import('@kaal/host')).createHandler(kaal, { token });
    const pages: Record<string, number> = {};
    for (const page of PAGES) {
      const times: number[] = [];
      while (times.length < 3) {
        const began = monotonic();
        const response = await handler(
          new Request(`http://localhost/kaal/${page}`, { headers: { authorization: `Bearer ${token}` } }),
        );
        if (!response.ok) throw new Error(`${page}: ${await response.text()}`);
        times.push(monotonic() - began);
      }
      pages[page] = median(times);
    }
    return { ...node, pages };
  },

  /** 10,000 declared schedules, each due once a minute and each enqueuing a job. Memory is read once a minute. */
  async soak(url: string, minutes: number) {
    const kaal = createKaal({ backend: await backendAt(url) });
    let handled = 0;
    const job = kaal.job('job', () => handled++);
    for (let index = 0; index < 10_000; index++) {
      kaal.register({
        key: `schedule-${index}`,
        cron: `${index % 60} * * * * *`,
        enqueue: () => job.enqueue(undefined),
      });
    }
    await kaal.start();
    const samples: { rss: number; heap: number }[] = [];
    while (samples.length < minutes) {
      await sleep(60_000);
      const rss = megabytes(process.memoryUsage.rss());
      globalThis.gc?.();
      samples.push({ rss, heap: megabytes(process.memoryUsage().heapUsed) });
    }
    return { handled, samples };
  },
};

export type KaalCommands = typeof commands;
serve(commands);
