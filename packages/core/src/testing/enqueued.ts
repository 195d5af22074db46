import type { TickSummary } from '../engine/tick-summary';
import { internalsOf } from '../facade/host-access';
import type { Kaal } from '../facade/kaal';
import type { Run } from '../model/runs/run';

/**
 * The runs that are waiting, delayed ones included, oldest first: of one job, or of all.
 *
 * @example
 * await signUp('ada@example.com');
 * expect(await enqueued(kaal, welcome)).toMatchObject([{ payload: { email: 'ada@example.com' } }]);
 */
export async function enqueued(kaal: Kaal, job?: string | { readonly name: string }): Promise<Run[]> {
  const filter = { state: 'waiting', job: typeof job === 'object' ? job.name : job, limit: 1_000 } as const;
  const runs: Run[] = [];
  let after: string | undefined;
  do {
    const page = await kaal.runs.list({ ...filter, after });
    runs.push(...page.items);
    after = page.next ?? undefined;
  } while (after !== undefined);
  return runs.reverse();
}

/**
 * Works every run that is due, and those that they enqueue, without firing any schedule. To reach a delayed run or a
 * retry, advance a manual clock first.
 *
 * @example
 * expect(await drain(kaal)).toMatchObject({ succeeded: 1, failed: 0 });
 */
export async function drain(kaal: Kaal): Promise<TickSummary> {
  return internalsOf(kaal).work();
}
