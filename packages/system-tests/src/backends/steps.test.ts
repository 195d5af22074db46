import { expect, test } from 'vitest';
import { eventually, gate, items, onEveryBackend, reasons, startAll } from './nodes.fixture';

const parkedOn = (kaal, id: string, reason: string) =>
  eventually(async () => (await kaal.runs.get(id))?.waitingFor === reason, `a wait for ${reason}`);

onEveryBackend((fresh) => {
  test('another process sees progress and logs, and gets the result', async () => {
    const { pair, node } = fresh();
    const held = gate();
    const handler = async (_, run) => {
      run.progress({ done: 1, total: 3, message: 'Reading' });
      run.logger.info('Half-way \u{1F9F5}');
      await held.enter();
      return { width: 800, at: new Date(0) };
    };
    await startAll(pair((kaal) => kaal.job('resize', handler, { keep: '1d' })));
    const client = node();
    const { id } = await client.enqueue('resize');
    const seen = { progress: { done: 1, total: 3 }, logs: [{ level: 'info', message: 'Half-way \u{1F9F5}' }] };
    await expect.poll(() => client.runs.get(id), { timeout: 30_000 }).toMatchObject({ state: 'running', ...seen });
    held.open();
    const result = { width: 800, at: '1970-01-01T00:00:00.000Z' };
    expect(await client.runs.result(id)).toEqual(result);
    expect(await client.runs.get(id)).toMatchObject({ state: 'succeeded', result, ...seen });
  });

  test('a run goes through a step, a sleep, a signal and children on one attempt', async () => {
    const calls: string[] = [];
    const nodes = fresh().pair(
      (kaal) => {
        const double = kaal.job('double', (n: number, run) => (n < 0 ? run.fail('Negative.') : 2 * n));
        kaal.job('order', async (_, run) => {
          const charge = await run.step('charge', () => calls.push('charge'));
          await run.sleep('nap', '50ms');
          const approval = await run.waitFor('approved');
          const ends = await run.all(
            'ship',
            [1, -1, 3].map((payload) => ({ job: double, payload })),
          );
          return [charge, approval.data, ends.map(({ state, result }) => [state, result]), run.attempt];
        });
      },
      { keep: '1d' },
    );
    await startAll(nodes);
    const { id } = await nodes[0].enqueue('order');
    await parkedOn(nodes[1], id, 'signal');
    await nodes[1].runs.signal(id, 'approved', 'yes');
    const ends = [
      ['succeeded', 2],
      ['failed', null],
      ['succeeded', 6],
    ];
    expect(await nodes[0].runs.result(id)).toEqual([1, 'yes', ends, 1]);
    expect(calls).toEqual(['charge']);
    expect((await nodes[0].runs.list({ parentId: id })).items).toHaveLength(3);
    await expect(nodes[0].runs.signal(id, 'late')).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  test('no signal and no last child is missed, however it falls around the park', async () => {
    const { pair, idle } = fresh();
    const got: number[] = [];
    const nodes = pair((kaal) => {
      const child = kaal.job('child', () => {});
      kaal.job('parent', async (n: number, run) => {
        const { data } = await run.waitFor('go');
        // The child ends before, while or after its parent parks.
        await Promise.all([
          run.all('one', [{ job: child }]),
          run.step('linger', () => new Promise((resolve) => setTimeout(resolve, n % 20))),
        ]);
        got.push(data as number);
      });
    });
    await startAll(nodes);
    await Promise.all(
      Array.from({ length: 60 }, async (_, n) => {
        const { id } = await nodes[0].enqueue('parent', n);
        await new Promise((resolve) => setTimeout(resolve, n));
        await nodes[1].runs.signal(id, 'go', n);
      }),
    );
    await idle();
    expect(got.sort((a, b) => a - b)).toEqual(Array.from({ length: 60 }, (_, n) => n));
  });

  test("children that share their parent's only slot do not wait for it", async () => {
    const concurrency = { limit: 1, group: 'one' };
    const nodes = fresh().pair((kaal) => {
      const child = kaal.job('child', () => 1, { concurrency });
      const children = items(5, () => 0).map(() => ({ job: child }));
      kaal.job('parent', async (_, run) => (await run.all('all', children)).length, { concurrency, keep: '1d' });
    });
    await startAll(nodes);
    expect(await nodes[1].runs.result((await nodes[0].enqueue('parent')).id)).toBe(5);
  });

  test('cancelling a parent while its children are being made leaves none to run', async () => {
    const { pair, idle } = fresh();
    const children = items(2500, Number).map((item) => ({ ...item, job: 'child', delay: '1d' as const }));
    const nodes = pair((kaal) => kaal.job('parent', (_, run) => run.all('all', children)));
    await startAll(nodes);
    const { id } = await nodes[0].enqueue('parent');
    const made = async () => (await nodes[1].runs.list({ parentId: id, limit: 1 })).items.length > 0;
    await eventually(made, 'the first children');
    await nodes[1].runs.cancel(id);
    await idle();
    expect(await nodes[0].runs.get(id)).toMatchObject({ state: 'cancelled' });
  });

  test('a discarded child counts as cancelled, and a discarded parent takes its children along', async () => {
    const { pair, idle } = fresh();
    const children = [0, 1].map(() => ({ job: 'child', delay: '1d' as const }));
    const handler = async (_, run) => (await run.all('all', children)).map(({ state }) => state);
    const [kaal, other] = pair((one) => one.job('parent', handler, { keep: '1d' }));
    await startAll([kaal, other]);
    const [kept, discarded] = await kaal.enqueueMany('parent', [{}, {}]);
    for (const { id } of [kept, discarded]) await parkedOn(kaal, id, 'children');
    await other.runs.discard({ parentId: kept.id, state: 'waiting' });
    expect(await kaal.runs.result(kept.id)).toEqual(['cancelled', 'cancelled']);
    await other.runs.discard(discarded.id);
    await idle();
    expect(await reasons(kaal, 'child')).toEqual([]);
  });

  test('a deploy adds, drops and reorders steps under a parked run', async () => {
    const { node } = fresh();
    const calls: string[] = [];
    const version = (names: string[]) => {
      const kaal = node({ keep: '1d' });
      kaal.job('flow', async (_, run) => {
        const values: unknown[] = [];
        for (const name of names) values.push(await run.step(name, () => calls.push(name)));
        await run.waitFor('go');
        return values;
      });
      return kaal;
    };
    const old = version(['a', 'b', 'c']);
    await old.start();
    const { id } = await old.enqueue('flow');
    await parkedOn(old, id, 'signal');
    await old.stop();
    const deployed = version(['c', 'new', 'a']);
    await deployed.start();
    await deployed.runs.signal(id, 'go');
    expect(await deployed.runs.result(id)).toEqual([3, 4, 1]);
    expect(calls).toEqual(['a', 'b', 'c', 'new']);
  });

  test('a checkpoint hands a run to another node at a stop, with no attempt used', async () => {
    const { node } = fresh();
    const pages: [number, string][] = [];
    const [first, second] = [0, 1].map(() => {
      const kaal = node({ keep: '1d', shutdownTimeout: '30s' });
      kaal.job('load', async (_, run) => {
        for (let page = Number(run.cursor ?? 0); page < 4; page++) {
          pages.push([page, kaal.nodeId]);
          if (page === 1) await new Promise((resolve) => run.stopping.addEventListener('abort', resolve));
          await run.checkpoint(page + 1);
        }
        return run.attempt;
      });
      return kaal;
    });
    await first.start();
    const { id } = await first.enqueue('load');
    await eventually(() => pages.length === 2, 'the second page');
    await first.stop();
    await second.start();
    expect(await second.runs.result(id)).toBe(1);
    expect(pages).toEqual([0, 1, 2, 3].map((page) => [page, (page < 2 ? first : second).nodeId]));
  });
});
