import { backendConformance } from '@kaal/core/testing';
import { available, type BackendUrl, backendUrl } from '@kaal/test-servers';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { sqlBackend } from './index';

for (const adapter of ['sqlite', 'postgres', 'mysql'] as const) {
  describe.skipIf(!available(adapter))(adapter, () => {
    let database: BackendUrl;
    beforeAll(async () => {
      database = await backendUrl(adapter);
    });
    afterAll(() => database.stop());

    for (const { name, run } of backendConformance(() => sqlBackend(database.url))) test(name, run);
  });
}
