import { readFileSync } from 'node:fs';
import { backendConformance } from '@kaal/core/testing';
import { installed, startRedis, until } from '@kaal/test-servers';
import { Redis } from 'ioredis';
import { beforeAll, describe, expect, test } from 'vitest';
import { redisBackend } from './index';
import { ACL_RULE, commandsIn } from './lua/commands';
import { allSources } from './lua/script';
import { claim, newRun, open, ownRedis } from './store.fixture';

const page = readFileSync(new URL('../../../docs/redis.md', import.meta.url), 'utf8');
const [least = '', extras = ''] = Array.from(page.matchAll(/^ACL SETUSER kaal (.*)$/gm), ([, rule]) => rule);
const needed = commandsIn(allSources()).map((command) => command.slice(0, -1));

async function userWith(admin: Redis, url: string, rule: string): Promise<string> {
  await admin.call('ACL', 'SETUSER', 'kaal', 'reset', ...rule.split(' '));
  return url.replace('//', '//kaal:password@');
}

describe.skipIf(!installed('redis'))('an ACL user', () => {
  test('is checked for every command that a script depends on, and the documented rule has them all', async () => {
    const { url, admin } = await ownRedis();
    const lua = allSources().replaceAll(/\btry\('\w+'/g, '');
    const words = [...new Set(Array.from(lua.matchAll(/['"]([A-Z]{3,})['"]/g), ([, word = '']) => word))];
    const known = (await admin.call('COMMAND', 'INFO', ...words)) as unknown[];
    expect(words.filter((_, index) => known[index]).sort()).toEqual([...needed, 'TIME'].sort());
    expect(least).toBe(`on >password ${ACL_RULE}`);
    expect(await open(redisBackend(await userWith(admin, url, least))).prepare(false)).toEqual([]);
  });

  test('who lacks any one of them is refused at the start, by its name', async () => {
    const { url, admin } = await ownRedis();
    for (const command of needed.filter((name) => name !== 'GET')) {
      const store = open(redisBackend(await userWith(admin, url, `${least} -${command}`)));
      await expect(store.prepare(false)).rejects.toThrow(`may not run ${command}, so nothing was changed`);
    }
    expect(await admin.keys('*')).toEqual([]);
  });

  test('who loses one later leaves no script half done', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(await userWith(admin, url, least)));
    await store.prepare(false);
    await admin.acl('SETUSER', 'kaal', '-hincrby');
    await expect(store.enqueue([newRun()])).rejects.toThrow('may not run HINCRBY');
    expect(await admin.keys('*')).toEqual(['kaal:{test}:format']);
  });

  test('who may not set an expiry still leaves no receipts behind', async () => {
    const { url, admin } = await ownRedis();
    const backend = redisBackend(await userWith(admin, url, least));
    await open(backend).pauseQueue('a', true);
    const [old = ''] = await admin.zrange('kaal:{test}:receipt-ends', '0', '-1');
    expect(await admin.exists(`kaal:{test}:${old}`)).toBe(1);
    await admin.zadd('kaal:{test}:receipt-ends', 0, old);
    await open(backend).pauseQueue('b', true);
    expect(await admin.exists(`kaal:{test}:${old}`)).toBe(0);
    expect(await admin.keys('*:receipts:*')).toHaveLength(1);
    expect(await admin.zcard('kaal:{test}:receipt-ends')).toBe(1);
  });

  test('with the documented extras hears notifications, and is denied nothing', async () => {
    const { url, admin } = await ownRedis();
    const store = open(redisBackend(`${await userWith(admin, url, `${least} ${extras}`)}/2`));
    const heard: string[] = [];
    await store.prepare(false);
    await store.subscribe((notification) => heard.push(notification));
    await store.enqueue([newRun()]);
    await store.claim(claim());
    await until(() => heard.includes('runs'));
    expect(await admin.acl('LOG')).toEqual([]);
  });
});

describe.skipIf(!installed('redis'))('the least rule, with notifications,', () => {
  let url: string;
  beforeAll(async () => {
    const server = await startRedis();
    const admin = new Redis(server.url);
    url = await userWith(admin, server.url, `${least} +publish +subscribe`);
    admin.disconnect();
    return server.stop;
  });
  for (const { name, run } of backendConformance(() => redisBackend(url))) test(name, run);
});
