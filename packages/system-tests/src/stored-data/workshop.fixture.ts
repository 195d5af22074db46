// What format 2 adds, in a namespace of its own beside the shop's.
import type { Kaal } from '@kaal/core';
import { expect } from 'vitest';
import { AWKWARD, open } from './shop.fixture';

const CENTURY = '36500d';

/** Changing this app changes what the old fixtures are opened with. */
function workshop(url: string, work: (what: unknown) => unknown): Kaal {
  const kaal = open(url, { namespace: 'workshop', keep: CENTURY, queues: { default: { concurrency: 1 } } });
  const key = (payload: string) => payload.slice(0, 1);
  kaal.job('kept', (_, run) => {
    run.progress({ done: 1, total: 1 });
    run.logger.info('Done.');
    return AWKWARD;
  });
  kaal.job('part', (name: string) => work(name));
  kaal.job('order', async (_, run) => {
    const charged = await run.step('charge', () => work('charge'));
    const parts = await run.all('parts', [
      { job: 'part', payload: 'early' },
      { job: 'part', payload: 'late', at: '2999-01-01T00:00:00Z' },
    ]);
    return [charged, parts.map(({ result }) => result), await run.waitFor('approved')];
  });
  kaal.job('post', work, { ordered: key });
  kaal.job('sync', work, { fair: key, concurrency: { limit: 1 } });
  kaal.job('index', work, { debounce: { delay: CENTURY, key } });
  return kaal;
}

const items = (...payloads: string[]) => payloads.map((payload) => ({ payload }));

export async function recordWorkshop(url: string): Promise<void> {
  const kaal = workshop(url, (what) => `old ${what}`);
  try {
    await kaal.enqueue('kept');
    const { id } = await kaal.enqueue('order');
    await kaal.tick();
    await kaal.runs.signal(id, 'approved', 'in good time');
    await kaal.limits.set('sync', { limit: 3 });
    await kaal.enqueueMany('post', [{ payload: 'a1', at: '2999-01-01T00:00:00Z' }, ...items('a2', 'a3')]);
    await kaal.enqueueMany('sync', items('b1', 'b2', 'b3', 'b4', 'c1'));
    await kaal.enqueue('index', 'd1');
  } finally {
    await kaal.stop();
  }
}

export async function expectWorkshopToGoOn(url: string): Promise<void> {
  const worked: string[] = [];
  const kaal = workshop(url, (what) => worked.push(String(what)) && `new ${what}`);
  const only = async (job: string) => kaal.runs.get((await kaal.runs.list({ job })).items[0]?.id ?? job);
  try {
    expect(await only('kept')).toMatchObject({ result: AWKWARD, progress: { done: 1 }, logs: [{ message: 'Done.' }] });
    expect(await kaal.limits.list()).toEqual([{ name: 'sync', key: null, limit: 3 }]);
    expect(await kaal.enqueue('index', 'd2')).toMatchObject({ duplicate: true });
    await kaal.enqueue('post', 'a4');
    await kaal.tick();
    expect(worked.toSorted()).toEqual(['b1', 'b2', 'b3', 'b4', 'c1']);
    expect(worked.splice(0).at(-1)).toBe('b4');

    for (const job of ['post', 'index', 'part']) await kaal.runs.reschedule({ job, state: 'waiting' });
    await kaal.tick();
    expect(worked.filter((what) => what.startsWith('a'))).toEqual(['a1', 'a2', 'a3', 'a4']);
    expect(worked.filter((what) => !what.startsWith('a')).sort()).toEqual(['d2', 'late']);
    expect((await only('order'))?.result).toEqual(['old charge', ['old early', 'new late'], { data: 'in good time' }]);
  } finally {
    await kaal.stop();
  }
}
