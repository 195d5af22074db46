import { backendConformance } from '@kaal/core/testing';
import { test } from 'vitest';
import { describeOn } from './fixtures/samples';
import { sqlBackend } from './index';

for (const adapter of ['sqlite', 'postgres', 'mysql'] as const) {
  describeOn(adapter, (url) => {
    for (const { name, run } of backendConformance(() => sqlBackend(url()))) test(name, run);
  });
}
