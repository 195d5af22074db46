import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Arena, openArena } from './arena';
import { type ContenderName, PEERS, type StoreName } from './contenders/contender';
import { plot } from './plot';
import type { Measured } from './results';
import { burst } from './scenarios/burst';
import { idle, soak } from './scenarios/growth';
import { latency, throughput } from './scenarios/jobs';
import { soakTable, tables } from './tables';

type Scenarios = {
  [K in Exclude<keyof Measured, 'store' | 'name'>]?: (arena: Arena, name: ContenderName) => Promise<Measured[K]>;
};

const COMPARED: Scenarios = {
  burst10k: (arena, name) => burst(arena, name, { count: 10_000, rounds: 3 }),
  burst100: (arena, name) => burst(arena, name, { count: 100, rounds: 3 }),
  throughput,
  latency,
};

const GROWTH: Scenarios = {
  mixed: (arena) => burst(arena, 'Kaal', { count: 10_000, mixed: true }),
  alone: (arena) => burst(arena, 'Kaal', { count: 10_000, rounds: 3, size: 1 }),
  smallHeap: (arena) =>
    burst(arena, 'Kaal', { count: 10_000, rounds: 3, size: 1, nodeFlags: ['--max-semi-space-size=16'] }),
  burst100k: (arena) => burst(arena, 'Kaal', { count: 100_000 }),
  idle1k: (arena) => idle(arena, 1_000),
  idle1m: (arena) => idle(arena, 1_000_000),
};

const { values } = parseArgs({
  options: { store: { type: 'string' }, work: { type: 'string' }, only: { type: 'string' }, soak: { type: 'boolean' } },
});

function chosen<T extends string>(option: 'store' | 'work' | 'only', all: readonly T[]): T[] {
  const wanted = values[option]?.split(',');
  const unknown = wanted?.find((name) => !all.some((known) => known === name));
  if (unknown) throw new Error(`--${option}: '${unknown}' is not one of ${all.join(', ')}.`);
  return all.filter((name) => wanted?.includes(name) ?? true);
}

const stores = chosen<StoreName>('store', ['redis', 'postgres', 'mysql', 'sqlite']);
const works = chosen('work', Object.keys({ ...COMPARED, ...GROWTH }));
const names = chosen<ContenderName>('only', ['Kaal', ...Object.values(PEERS).flat()]);
const output = new URL('../results/', import.meta.url);
mkdirSync(output, { recursive: true });

async function onServer<T>(store: StoreName, work: (arena: Arena) => Promise<T>): Promise<T> {
  const arena = await openArena(store);
  return work(arena).finally(() => arena.stop());
}

async function compare(): Promise<void> {
  const results: Measured[] = [];
  for (const store of stores) {
    await onServer(store, async (arena) => {
      const entrants = names.filter((name) => name === 'Kaal' || PEERS[store].includes(name));
      const measured = entrants.map((name): Measured => ({ store, name }));
      results.push(...measured);
      for (const [work, scenario] of Object.entries({ ...COMPARED, ...(PEERS[store].length > 0 && GROWTH) })) {
        for (const entrant of measured) {
          if (!works.includes(work) || (work in GROWTH && entrant.name !== 'Kaal')) continue;
          const result = await scenario(arena, entrant.name);
          Object.assign(entrant, { [work]: result });
          const rounded = (_: string, value: unknown): unknown =>
            typeof value === 'number' ? +value.toFixed(1) : value;
          console.error(store, entrant.name, work, JSON.stringify(result, rounded));
          writeFileSync(new URL('results.json', output), JSON.stringify(results, null, 2));
        }
      }
    });
  }
  writeFileSync(new URL('burst.svg', output), plot(results));
  console.log(tables(results));
}

if (values.soak) {
  const soaks = stores
    .filter((store) => PEERS[store].length > 0)
    .map(async (store) => ({ store, ...(await onServer(store, soak)) }));
  console.log(soakTable(await Promise.all(soaks)));
} else {
  await compare();
}
