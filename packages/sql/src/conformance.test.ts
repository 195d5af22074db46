import { PGlite } from '@electric-sql/pglite';
import { backendConformance, manualClock } from '@kaal/core/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { describeOn } from './fixtures/samples';
import { type SqlDatabase, sqlBackend } from './index';

for (const adapter of ['sqlite', 'postgres', 'mysql'] as const) {
  describeOn(adapter, (url) => {
    for (const { name, run } of backendConformance(() => sqlBackend(url()))) test(name, run);

    // Without it, the extension's cases pass with nothing checked.
    test('has the extension', async () => {
      const clock = manualClock();
      const store = sqlBackend(url()).open({ namespace: 'extension', clock, timeout: 30_000 });
      onTestFinished(() => store.close());
      await store.prepare(false);
      expect(await (store as { extension?(): Promise<number> }).extension?.()).toBe(2);
    });
  });
}

function inProcess(open: () => Promise<SqlDatabase & { close(): unknown }>): void {
  let database: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    database = await open();
  });
  afterAll(() => database.close());
  for (const { name, run } of backendConformance(() => sqlBackend(database))) test(name, run);
}

describe('PGlite', () => inProcess(() => PGlite.create()));

// Node 20 has none, so CI runs this in its pass on Node 24.
const nodeSqlite = process.getBuiltinModule('node:sqlite') as
  | { DatabaseSync: new (path: string) => { exec: unknown; close(): void } }
  | undefined;
if (nodeSqlite) describe('node:sqlite', () => inProcess(async () => new nodeSqlite.DatabaseSync(':memory:')));
