import { test } from 'vitest';
import { SERVERS, SLOW, sharedBackend } from './fixtures/backends';
import { Cluster } from './fixtures/cluster';

const OWN_WRITES = ['fire', 'claim', 'renew', 'settle', 'enqueue', 'post'];
const OPERATIONS = ['writeSchedules', 'amend', 'pauseQueue'];

// ioredis sends an unanswered command again by itself.
const TARGETS = [...SERVERS.map((name) => [name, 'URL'] as const), ['redis', 'ioredis'] as const];

test.concurrent.for(TARGETS)(
  '%s (%s): each write commits and loses its reply',
  SLOW,
  async ([name, client], context) => {
    const { expect } = context;
    const url = await sharedBackend(context, name);
    // No lease lapses within the test, so a run that the node was given without knowing must be found and handed back.
    const options = { url, size: 1, losesReplies: true, leaseTtl: 600_000, backendTimeout: 10_000 };
    const cluster = await Cluster.start(context, { ...options, client: client === 'URL' ? undefined : client });
    const node = cluster.node(0);

    for (const method of OWN_WRITES) await node.send('loseReply', { method });
    // On SQL a claim can be several transactions, of which the first may have been answered.
    for (let round = 0; round < 3; round++) await node.send('loseReply', { method: 'claim', nth: 2 });
    for (const method of OPERATIONS)
      expect(await node.send('loseReply', { method })).toMatch(/^(done|BACKEND_UNAVAILABLE)$/);
    await cluster.firing();
    await cluster.observer.runs.cancel({ job: 'unworked' });

    expect(await cluster.violations()).toEqual([]);
    expect((await cluster.runs()).filter(({ state }) => state === 'lost')).toEqual([]);
    expect(node.said(/Not enqueued|result was not recorded/)).toBe(false);

    await node.send('loseReply', { method: 'prune' });
    await cluster.firing();
    expect(await cluster.violations()).toEqual([]);
    await node.stop();
  },
);
