import { amendCases } from './amend-cases';
import { type BackendFactory, type Cases, withStores } from './case';
import { claimCases } from './claim-cases';
import { enqueueCases } from './enqueue-cases';
import { ifExtended } from './extension/case';
import { childCases } from './extension/child-cases';
import { entryCases } from './extension/entry-cases';
import { fairCases } from './extension/fair-cases';
import { lineCases } from './extension/line-cases';
import { mergeCases } from './extension/merge-cases';
import { extensionModelCases } from './extension/model-cases';
import { extensionRaceCases } from './extension/race-cases';
import { signalCases } from './extension/signal-cases';
import { sizeCases } from './extension/size-cases';
import { versionCases } from './extension/version-cases';
import { fireCases } from './fire-cases';
import { leaseCases } from './lease-cases';
import { limitCases } from './limit-cases';
import { listingCases } from './listing-cases';
import { modelCases } from './model-cases';
import { noticeCases } from './notice-cases';
import { outcomeCases } from './outcome-cases';
import { RACERS, raceCases } from './race-cases';
import { scheduleCases } from './schedule-cases';
import { valueCases } from './value-cases';

/** Races come first, so that on an empty database many nodes prepare it at once. */
const GROUPS: readonly (readonly [topic: string, cases: Cases, stores?: number])[] = [
  ['races', raceCases, RACERS],
  ['schedules', scheduleCases],
  ['fire', fireCases],
  ['enqueue', enqueueCases],
  ['claim', claimCases],
  ['limits', limitCases],
  ['leases', leaseCases],
  ['outcomes', outcomeCases],
  ['amend', amendCases],
  ['listing', listingCases],
  ['notices', noticeCases],
  ['values', valueCases],
  ['model', modelCases],
  ['extension, versions', ifExtended(versionCases)],
  ['extension, sizes', ifExtended(sizeCases)],
  ['extension, lines', ifExtended(lineCases)],
  ['extension, merges', ifExtended(mergeCases)],
  ['extension, fairness', ifExtended(fairCases)],
  ['extension, entries', ifExtended(entryCases)],
  ['extension, signals', ifExtended(signalCases)],
  ['extension, children', ifExtended(childCases)],
  ['extension, races', ifExtended(extensionRaceCases), RACERS],
  ['extension, model', ifExtended(extensionModelCases)],
];

/**
 * The tests that every backend must pass, for any test runner. Each call of `backend` must give a backend that reaches
 * the same data and keeps real time. Each test works in a random namespace and closes its stores, but leaves its data
 * behind, so use a throwaway database. Allow each test a minute. Those whose names begin with `extension` pass at once
 * for a store that lacks the extension.
 *
 * @example
 * for (const { name, run } of backendConformance(() => myBackend(url))) test(name, run);
 */
export function backendConformance(backend: BackendFactory): readonly { name: string; run(): Promise<void> }[] {
  return GROUPS.flatMap(([topic, cases, stores = 1]) =>
    Object.entries(cases).map(([name, body]) => ({
      name: `${topic}: ${name}`,
      run: () => withStores(backend, stores, body),
    })),
  );
}
