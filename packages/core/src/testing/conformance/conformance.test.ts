import { describe, expect, test } from 'vitest';
import { isExtended } from '../../storage/extension';
import { memoryBackend } from '../../storage/memory';
import { withStores } from './case';
import { backendConformance } from './index';

describe('the memory backend', () => {
  const backend = memoryBackend();
  for (const { name, run } of backendConformance(() => backend)) test(name, run);

  test('has the extension', () =>
    withStores(
      () => backend,
      1,
      async (store) => expect(await isExtended(store)).toBe(true),
    ));
});
