import { CASCADE_NOTICE, type ExtendedStore } from '../../../storage/extension';
import { compare, viewOf } from '../model-cases';
import { ids } from '../samples';
import type { ExtendedCases } from './case';
import { GROUPS } from './model-inputs';
import { EXTENDED_OPERATIONS } from './model-operations';
import { reportsOf } from './steps';

const SEEDS = [2, 19_991_231, 2_718_281_828];

async function extendedViewOf(store: ExtendedStore): Promise<unknown> {
  const runs = await store.listRuns({ limit: 1001 });
  const reports = [];
  for (const run of runs.filter(({ attached }) => attached === 'children')) {
    for (const group of GROUPS) reports.push(await reportsOf(store, run, group));
  }
  return {
    released: await viewOf(store),
    entries: await store.entries(ids(runs)),
    reports,
    cascades: ids(await store.notices(CASCADE_NOTICE)).sort(),
    waitingJobs: (await store.waitingJobs()).sort(),
    sizes: await store.sizes(),
  };
}

export const extensionModelCases: ExtendedCases = Object.fromEntries(
  SEEDS.map((seed) => [
    `random operations agree with the memory backend (seed ${seed})`,
    (store: ExtendedStore) => compare(store, seed, EXTENDED_OPERATIONS, extendedViewOf),
  ]),
);
