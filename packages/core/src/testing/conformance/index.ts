import { amendCases } from './amend-cases';
import { type BackendFactory, type Cases, withStores } from './case';
import { claimCases } from './claim-cases';
import { enqueueCases } from './enqueue-cases';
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
];

/**
 * The tests that every backend must pass, for any test runner. Each call of `backend` must give a backend that reaches
 * the same data and keeps real time. Each test works in a random namespace and closes its stores, but leaves its data
 * behind, so use a throwaway database. Allow each test a minute.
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
