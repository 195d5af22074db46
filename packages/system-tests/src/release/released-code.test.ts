import { createKaal } from '@kaal/core';
import { backendConformance } from '@kaal/core/testing';
import {
  available,
  backendUrl,
  buildRelease,
  hasRelease,
  installed,
  startProxy,
  startRedis,
  until,
} from '@kaal/test-servers';
import { Redis } from 'ioredis';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { backendAt } from '../faults/fixtures/cluster';

const stopped = (kaal) => {
  onTestFinished(() => kaal.stop());
  return kaal;
};
const settings = { namespace: 'shop', logger: false, tickInterval: '200ms' } as const;
const numbers = (count: number) => Array.from({ length: count }, (_, n) => n);

describe.runIf(hasRelease())('beside the code of the first release', () => {
  const released: Record<string, Record<string, (...args: unknown[]) => never>> = {};
  beforeAll(async () => {
    const { url, remove } = await buildRelease(new URL('../../node_modules', import.meta.url));
    for (const name of ['core', 'testing', 'redis', 'sql']) released[name] = await import(`${url}${name}.mjs`);
    return remove;
  });
  const oldNode = (url: string) => {
    const backend = url.startsWith('redis') ? released.redis.redisBackend(url) : released.sql.sqlBackend(url);
    return stopped(released.core.createKaal({ ...settings, backend }));
  };
  async function emptyStore(name) {
    const { url, stop } = await (name === 'redis' ? startRedis() : backendUrl(name));
    onTestFinished(stop);
    return url;
  }

  test('its memory backend passes its own conformance suite and the present one', async () => {
    const backend = released.core.memoryBackend();
    const make = () => backend;
    const cases = [...released.testing.backendConformance(make), ...backendConformance(make)];
    expect(cases.length).toBeGreaterThan(200);
    for (const { name, run } of cases) await expect(run(), name).resolves.toBeUndefined();
  });

  test('its backend does under this core all that it did, and refuses what is new by name', async () => {
    const backend = released.core.memoryBackend();
    const [kaal, sender] = [0, 1].map(() => stopped(createKaal({ ...settings, backend })));
    const ran: unknown[] = [];
    kaal.job('work', (n, run) => (run.attempt === 1 ? Promise.reject(new Error('As planned.')) : ran.push(n)), {
      concurrency: { limit: 1 },
      backoff: () => '1ms',
    });
    kaal.register({ key: 'often', cron: '* * * * * *', enqueue: () => void ran.push('often') });
    await kaal.start();
    await Promise.all([kaal.enqueue('work', 'by handle'), sender.enqueue('work', 'by name')]);
    await until(() => new Set(ran).size === 3, { timeout: 30_000 });
    const fair = sender.job('fair', () => {}, { fair: () => 'key' });
    await expect(fair.enqueue()).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('fair'),
    });
    await expect(kaal.limits.list()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });

  for (const name of ['redis', 'postgres', 'mysql', 'sqlite'] as const) {
    test.runIf(name === 'redis' ? installed(name) : available(name))(
      `${name}: its node is refused after an upgrade, and each job runs once`,
      async () => {
        const url = await emptyStore(name);
        const [old, ran] = [oldNode(url), [] as number[]];
        const define = (kaal) => kaal.job('work', (n: number) => ran.push(n), { concurrency: { limit: 50 } });
        await old.queues.pause('default');
        await define(old).enqueueMany(numbers(1200).map((payload) => ({ payload })));
        await old.start();

        const kaal = stopped(createKaal({ ...settings, backend: backendAt(url) }));
        define(kaal);
        await kaal.start();
        // On SQL the release reads the format only as it starts. Until then the tables themselves refuse it.
        const code = name === 'redis' ? 'FORMAT_TOO_NEW' : 'BACKEND_UNAVAILABLE';
        await expect(old.enqueue('work', -1)).rejects.toMatchObject({ code });
        await expect(oldNode(url).start()).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });
        await kaal.queues.resume('default');
        await until(async () => (await kaal.queues.stats()).length === 0, { timeout: 50_000 });
        expect(ran.sort((a, b) => a - b)).toEqual(numbers(1200));
      },
    );
  }

  describe.runIf(installed('redis'))('a migration on Redis', () => {
    test('that is cut short keeps both formats out, and the next node finishes it', async () => {
      const url = await emptyStore('redis');
      const [old, admin, proxy] = [oldNode(url), new Redis(url), await startProxy(url)];
      onTestFinished(() => proxy.close().then(() => admin.disconnect()));
      await old.enqueueMany(
        'work',
        numbers(2500).map((payload) => ({ payload })),
      );
      const cut = stopped(createKaal({ ...settings, backend: backendAt(proxy.url), backendTimeout: '1s' }));
      // Redis has not seen the script, so its source is sent, once.
      await admin.script('FLUSH');
      const dropped = proxy.dropReply((request) => request.includes("'migration'")).then(() => proxy.refuse());
      await Promise.all([dropped, expect(cut.migrate()).rejects.toMatchObject({ code: 'BACKEND_UNAVAILABLE' })]);
      expect(await admin.get('kaal:{shop}:format')).toBe('1.5');
      await expect(old.enqueue('work')).rejects.toMatchObject({ code: 'FORMAT_TOO_NEW' });

      const [kaal, ran] = [stopped(createKaal({ ...settings, backend: backendAt(url) })), [] as number[]];
      kaal.job('work', (n: number) => ran.push(n));
      await kaal.tick();
      expect(ran.sort((a, b) => a - b)).toEqual(numbers(2500));
    });

    test('lets an old node finish a short run first', async () => {
      const url = await emptyStore('redis');
      const old = oldNode(url);
      const kaal = stopped(createKaal({ ...settings, backend: backendAt(url) }));
      let migrated: Promise<void> | undefined;
      const handler = () => {
        migrated = kaal.migrate();
        return new Promise((resolve) => setTimeout(resolve, 300));
      };
      await old.job('work', handler).enqueue();
      await old.start();
      await until(() => migrated !== undefined);
      await migrated;
      expect(await kaal.queues.stats()).toEqual([]);
    });
  });
});
