import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { installed, startRedis } from '@kaal/test-servers';
import { expect, test } from 'vitest';
import { runtimePath } from './programs.fixture';

const bun = runtimePath('bun');

test.runIf(bun && installed('redis')).for(['true', 'false'])(
  'a Bun.RedisClient with autoReconnect %s works, hears again after a cut, and stays open',
  { timeout: 120_000 },
  async (autoReconnect, { signal, onTestFinished }) => {
    const { url, stop } = await startRedis();
    onTestFinished(stop);
    const script = fileURLToPath(new URL('./fixtures/bun-redis.mjs', import.meta.url));
    const { stdout } = await promisify(execFile)(String(bun), [script, url, autoReconnect], { signal });
    expect(stdout).toBe('before\nafter\nPONG\n');
  },
);
