import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { bunPath, installed } from '@kaal/test-servers';
import { expect, test } from 'vitest';
import { ownRedis } from '../store.fixture';

test.runIf(installed('redis') && installed('bun')).for(['true', 'false'])(
  'a Bun.RedisClient with autoReconnect %s works, hears again after a cut, and stays open',
  { timeout: 120_000 },
  async (autoReconnect, { signal }) => {
    const script = fileURLToPath(new URL('../fixtures/on-bun.mjs', import.meta.url));
    const { stdout } = await promisify(execFile)(bunPath(), [script, (await ownRedis()).url, autoReconnect], {
      signal,
    });
    expect(stdout).toBe('before\nafter\nPONG\n');
  },
);
