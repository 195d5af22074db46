import { createKaal } from '@kaal/core';
import { systemClock } from '@kaal/core/internal';
import { createHandler } from '@kaal/host';
import type { Arena } from '../arena';
import { backendAt } from '../contenders/kaal';
import { sized } from '../options';
import { median, monotonic } from '../statistics';
import { addKept, SCHEDULES } from './kept-runs';

const ROUNDS = 9;

/** What each page of the dashboard asks for. The quiet job has one run, which is older than all the others. */
export const PAGES: Readonly<Record<string, readonly string[]>> = {
  Overview: ['status', 'problems', 'queues', 'nodes', 'timeline', 'activity'],
  Schedules: ['schedules?recent=true&limit=25'],
  'A schedule': ['schedule?key=schedule-7', 'runs?key=schedule-7&limit=15'],
  Calendar: ['calendar'],
  Runs: ['runs?limit=50'],
  'Failed runs': ['runs?state=failed,lost&limit=50'],
  "A quiet job's failed runs": ['runs?state=failed,lost&job=quiet&limit=50'],
  "A quiet queue's runs": ['runs?queue=quiet&scan=5000&limit=50'],
  "A new node's runs": ['runs?node=new&scan=5000&limit=50'],
  'A search that finds nothing': ['runs?search=absent&limit=50'],
  'A run and its children': ['runs/:id', 'runs?parentId=:id&limit=15'],
  Failures: ['failures'],
  "A quiet job's failures": ['failures?job=quiet'],
  Queues: ['queues', 'limits'],
  Nodes: ['nodes', 'runs?state=running'],
  Audit: ['audit?limit=50'],
};

/** For each page, its median milliseconds with few kept runs and with many. */
export type PagesResult = Record<string, number[]>;

type Call = (path: string) => Promise<string>;

function withKept<T>(arena: Arena, count: number, use: (call: Call) => Promise<T>): Promise<T> {
  return arena.measure(async (url) => {
    const [backend, namespace] = [await backendAt(url), `kept-${count}`];
    const kaal = createKaal({ backend, namespace, logger: false });
    const store = backend.open({ namespace, clock: systemClock, timeout: 60_000 });
    const handle = createHandler(kaal, { authorize: () => true });
    try {
      const minutes = Array.from({ length: SCHEDULES }, (_, minute) => minute);
      await kaal.schedules.putMany(
        minutes.map((at) => ({ key: `schedule-${at}`, cron: `${at} 3 * * *`, job: 'noisy' })),
      );
      const quiet = kaal.job('quiet', () => Promise.reject(new Error('No space.')), { maxAttempts: 1, queue: 'quiet' });
      const { id } = await quiet.enqueue(null);
      await kaal.tick();
      await store.prepare(false);
      await addKept(store, count);
      const call: Call = async (path) => {
        const response = await handle(new Request(`http://localhost/kaal/api/${path.replace(':id', id)}`));
        if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`);
        return response.text();
      };
      if (!(await call('problems')).includes(id)) throw new Error("The overview lacks the quiet job's failure.");
      return await use(call);
    } finally {
      await Promise.all([kaal.stop(), store.close()]);
    }
  });
}

/** The two sizes take turns, so that a slow moment of the machine falls on both. */
async function compare(calls: readonly Call[]): Promise<PagesResult> {
  const result: PagesResult = {};
  for (const [page, paths] of Object.entries(PAGES)) {
    const times = calls.map((): number[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [size, call] of calls.entries()) {
        const began = monotonic();
        for (const path of paths) await call(path);
        times[size]?.push(monotonic() - began);
      }
    }
    result[page] = times.map(median);
  }
  return result;
}

export function pages(arena: Arena): Promise<PagesResult> {
  return withKept(arena, 10_000, (few) => withKept(arena, sized(1_000_000), (many) => compare([few, many])));
}
