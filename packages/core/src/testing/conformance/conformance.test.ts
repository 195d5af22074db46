import { describe, test } from 'vitest';
import { memoryBackend } from '../../storage/memory';
import { backendConformance } from './index';

describe('the memory backend', () => {
  const backend = memoryBackend();
  for (const { name, run } of backendConformance(() => backend)) test(name, run);
});
