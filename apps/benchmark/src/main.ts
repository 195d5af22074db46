import { mkdirSync, writeFileSync } from 'node:fs';
import { buildRelease } from '@kaal/test-servers';
import { type Arena, openArena } from './arena';
import { CONTENDERS, PEERS, type StoreName } from './contenders/contender';
import { chosen, soaking } from './options';
import { nextTask, PLAN, type Scenario, type Task, tasksOf, type WorkName } from './plan';
import { plot } from './plot';
import type { Measured } from './results';
import { soak } from './scenarios/growth';
import { soakTable, tables } from './tables';

const stores = chosen<StoreName>('store', ['redis', 'postgres', 'mysql', 'sqlite']);
const works = chosen('work', Object.keys(PLAN) as WorkName[]);
const names = chosen('only', CONTENDERS);
const output = new URL('../results/', import.meta.url);
mkdirSync(output, { recursive: true });

const secondsSince = (began: number): string => `${Math.round((performance.now() - began) / 1_000)} s`;
const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? +value.toFixed(1) : value);

async function onServer<T>(store: StoreName, work: (arena: Arena) => Promise<T>, release?: string): Promise<T> {
  const arena = await openArena(store, release);
  return work(arena).finally(() => arena.stop());
}

/** A measurement that fails leaves its cells empty and fails the run, but the others are still made. */
async function perform(arena: Arena, { work, entrant, rounds }: Task): Promise<void> {
  const [began, label] = [performance.now(), `${entrant.store} ${entrant.name} ${work}`];
  try {
    const [, measure, combine] = PLAN[work] as Scenario<unknown>;
    const result = await measure(arena, entrant.name);
    rounds.push(result);
    Object.assign(entrant, { [work]: combine?.(rounds) ?? result });
    console.error(`${label} (${secondsSince(began)})`, JSON.stringify(result, rounded));
  } catch (error) {
    console.error(`${label} FAILED`, error);
    process.exitCode = 1;
  }
}

async function compare(): Promise<void> {
  const results = stores.flatMap((store) => names.map((name): Measured => ({ store, name })));
  const tasks = works.flatMap((work) => tasksOf(work, results));
  if (tasks.length === 0) throw new Error('No measurement matches all of --store, --work and --only.');
  const needsRelease = tasks.some(({ entrant }) => entrant.name === 'Release');
  const release = needsRelease ? await buildRelease(new URL('../node_modules', import.meta.url)) : undefined;
  try {
    for (const store of new Set(stores.filter((one) => tasks.some(({ entrant }) => entrant.store === one)))) {
      const left = tasks.filter(({ entrant }) => entrant.store === store);
      const performAll = async (arena: Arena): Promise<void> => {
        for (let task = nextTask(left, Date.now()); task; task = nextTask(left, Date.now())) {
          left.splice(left.indexOf(task), 1);
          await perform(arena, task);
          writeFileSync(new URL('results.json', output), JSON.stringify(results, null, 2));
        }
      };
      await onServer(store, performAll, release?.url);
    }
  } finally {
    release?.remove();
  }
  writeFileSync(new URL('burst.svg', output), plot(results));
  writeFileSync(new URL('tables.md', output), `${tables(results)}\n`);
  console.log(tables(results));
  console.error(`\nIt took ${secondsSince(0)}.`);
}

if (soaking) {
  const soaks = stores
    .filter((store) => PEERS[store].length > 0)
    .map(async (store) => ({ store, ...(await onServer(store, soak)) }));
  console.log(soakTable(await Promise.all(soaks)));
} else {
  await compare();
}
