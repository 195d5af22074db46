import { expect, test } from 'vitest';
import { typeFaults } from '../docs/type-check.fixture';

/** Each is a program of its own, since a listing holds for the whole of one. */
const faultsOf = (code: string) => typeFaults([{ path: 'app.md', text: `\`\`\`ts\n${code}\n\`\`\`\n` }]);

test('with no job listed, what compiled against the first release still does', { timeout: 120_000 }, () => {
  const code = `
    import { createKaal, type Job, type Kaal } from '@kaal/core';
    const kaal = createKaal();
    const dated: Job<{ at: Date }> = kaal.job('dated', ({ at }: { at: Date }, run) => [at.getTime(), run.id]);
    await dated.enqueue({ at: new Date() });
    kaal.job<{ id: number }>('given', ({ id }) => id.toFixed(), { unique: ({ id }) => id });
    kaal.job(JSON.parse('"any"'), (id: number) => id).enqueue(1);
    export function wrap<Name extends string, Payload>(name: Name, handler: (payload: Payload) => void, payload: Payload) {
      void kaal.enqueue(name, payload, { delay: '1s' });
      void kaal.enqueueMany(name, [{ payload }, {}]);
      return kaal.job(name, handler);
    }
    const args: Parameters<Kaal['enqueue']> = ['a', 1, { priority: 1 }];
    export const fake: Pick<Kaal, 'enqueue'> = { enqueue: (job, payload) => kaal.enqueue(job.trim(), payload) };
    await kaal.enqueue(...args);`;
  expect(faultsOf(code)).toEqual([]);
});

test.for(['@kaal/core', '@kaal/express'])(
  'a job listed through %s has its true types',
  { timeout: 120_000 },
  (from) => {
    const code = `
    import { createKaal } from '${from}';
    declare module '${from}' {
      interface KaalJobs { invoice: { month: Date; lines: { at?: Date }[] }; sweep: undefined }
    }
    const kaal = createKaal();
    const invoice = kaal.job('invoice', ({ month, lines }) => ({ text: month.trim() + lines[0]?.at?.trim() }), {
      fair: ({ month }) => month,
    });
    const { id } = await invoice.enqueue({ month: new Date(), lines: [] });
    (await invoice.result(id)).text.trim();
    await kaal.enqueue('invoice', { month: new Date(), lines: [] }, { delay: '1s' });
    await kaal.enqueue('sweep');
    await kaal.enqueue('unlisted', 7);
    await kaal.job('unlisted', (count: number) => count).enqueue(7);
    // @ts-expect-error
    kaal.job('invoice', ({ month }) => month.getTime());
    // @ts-expect-error
    kaal.job('invoice', ({ month }: { month: Date }) => month);
    // @ts-expect-error
    await kaal.enqueue('invoice');
    // @ts-expect-error
    await kaal.enqueue('invoice', { month: 3, lines: [] });
    // @ts-expect-error
    await kaal.enqueueMany('invoice', [{ payload: { lines: [] } }]);`;
    expect(faultsOf(code)).toEqual([]);
  },
);

test("a child's payload and result have its job's types", { timeout: 120_000 }, () => {
  const code = `
    import { createKaal } from '@kaal/core';
    const kaal = createKaal();
    const dated = kaal.job('dated', async (id: number) => ({ id, at: new Date() }));
    const bare = kaal.job('bare', () => {});
    kaal.job('parent', async (_, run) => {
      const [a, b, c] = await run.all('some', [{ job: dated, payload: 1 }, { job: bare }, { job: 'other', payload: 1 }]);
      const results: [string | undefined, null] = [a.result?.at, b.result];
      // @ts-expect-error
      c.result.at;
      // @ts-expect-error
      await run.all('wrong', [{ job: dated, payload: 'one' }]);
      // @ts-expect-error
      await run.all('missing', [{ job: dated }]);
      return results;
    });`;
  expect(faultsOf(code)).toEqual([]);
});
