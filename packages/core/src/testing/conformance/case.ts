import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { systemClock } from '../../basics/clock';
import type { Backend, Store } from '../../storage/contract';

export type BackendFactory = () => Backend | Promise<Backend>;

export interface Cluster {
  readonly namespace: string;
  /** Prepared stores, each from a backend of its own. The first is the case's own. */
  readonly stores: readonly Store[];
  /** One more prepared store, which is closed when the case ends, unless the case has called `close`. */
  open(namespace?: string): Promise<Store>;
  close(store: Store): Promise<void>;
}

export type Case = (store: Store, cluster: Cluster) => Promise<void>;
export type Cases = Readonly<Record<string, Case>>;

/** Long enough for a loaded machine. Only a failing case waits this long. */
const PATIENCE = 30_000;

export async function withStores(backend: BackendFactory, count: number, body: Case): Promise<void> {
  const namespace = `conformance-${randomUUID()}`;
  const opened = new Set<Store>();
  const open = async (name = namespace): Promise<Store> => {
    const store = (await backend()).open({ namespace: name, clock: systemClock, timeout: PATIENCE });
    opened.add(store);
    await store.prepare(false);
    return store;
  };
  const close = (store: Store): Promise<void> => {
    opened.delete(store);
    return store.close();
  };
  try {
    const stores = await together(Array.from({ length: count }, () => open()));
    await body(present(stores[0]), { namespace, stores, open, close });
  } finally {
    await together([...opened].map(close));
  }
}

/** Like `Promise.all`, but no work is still under way when it rejects. */
export async function together<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

export function present<T>(value: T | null | undefined, what = 'a value'): T {
  assert.ok(value !== undefined && value !== null, `Expected ${what}, but there was none.`);
  return value;
}

export async function eventually(what: string, holds: () => Promise<boolean>): Promise<void> {
  const deadline = performance.now() + PATIENCE;
  while (!(await holds())) {
    assert.ok(performance.now() < deadline, `Gave up waiting until ${what}.`);
    await pause(2);
  }
}

/** Waits until the backend's clock is past `time`, by default its present reading. */
export async function clockPasses(store: Store, time?: number): Promise<void> {
  const mark = time ?? (await store.now());
  await eventually(`the backend's clock passed ${mark}`, async () => (await store.now()) > mark);
}

/** Makes a call, and gives a check that a time is one that the backend's clock showed during it. */
export async function timed<T>(
  store: Store,
  call: () => Promise<T>,
): Promise<[result: T, during: (time: number | null | undefined) => number]> {
  const from = await store.now();
  const result = await call();
  const to = await store.now();
  const during = (time: number | null | undefined): number => {
    const value = present(time, 'a time');
    assert.ok(Number.isInteger(value) && value >= from && value <= to, `${value} is not from ${from} to ${to}.`);
    return value;
  };
  return [result, during];
}
