import { serve } from './child';
import type { ContenderName, Setup, Workflows } from './contenders/contender';
import { Tally } from './counting';
import { monotonic } from './statistics';

const MODULES: Partial<Record<ContenderName, () => Promise<Partial<Workflows>>>> = {
  Kaal: () => import('./contenders/kaal-workflows'),
  BullMQ: () => import('./contenders/bullmq-flows'),
  DBOS: () => import('./contenders/dbos'),
};

const commands = {
  /** Steps or children a second, from the first enqueue until the last result is stored, after a tenth as a warm-up. */
  async measure(name: ContenderName, setup: Setup, kind: keyof Workflows, count: number, each: number) {
    const calls = new Tally();
    const prepare = (await MODULES[name]?.())?.[kind];
    if (!prepare) throw new Error(`${name} has no ${kind}.`);
    const perform = await prepare(setup, async () => {
      calls.add();
      return calls.count;
    });
    const warmUp = Math.ceil(count / 10);
    await perform(warmUp);
    const began = monotonic();
    await perform(count);
    const took = monotonic() - began;
    calls.expect((warmUp + count) * each);
    return (1_000 * count * each) / took;
  },
};

export type WorkflowCommands = typeof commands;
serve(commands);
