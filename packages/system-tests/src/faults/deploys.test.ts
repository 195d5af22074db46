import { until } from '@kaal/test-servers';
import { test } from 'vitest';
import { BACKENDS, SLOW, sharedBackend } from './fixtures/backends';
import { Cluster } from './fixtures/cluster';
import { only } from './fixtures/history';
import { PATIENCE } from './fixtures/node-process';

const FIVE_MINUTES = 300_000;

test.concurrent.for(BACKENDS)(
  '%s: a rolling deploy, among clocks five minutes fast and slow',
  SLOW,
  async (name, context) => {
    const { expect } = context;
    const cluster = new Cluster(context, { url: await sharedBackend(context, name) });
    const retimed = (cron: string) =>
      until(async () => (await cluster.observer.schedules.get('retimed'))?.cron === cron, {
        timeout: PATIENCE,
        label: cron,
      });
    const firedSince = (key: string, at: number) =>
      only(cluster.entries, 'start').filter((it) => it.key === key && it.fireTime > at);

    const [fast, slow] = await Promise.all([
      cluster.add('old-fast', { version: 1, skew: FIVE_MINUTES }),
      cluster.add('old-slow', { version: 1, skew: -FIVE_MINUTES }),
    ]);
    await cluster.firing();

    const canary = await cluster.add('canary', { version: 2 });
    await retimed('*/2 * * * * *');
    await cluster.firing();
    // Once no live node holds the new definition, the old one comes back.
    await canary.kill();
    await retimed('* * * * * *');

    await cluster.add('new-slow', { version: 2, skew: -FIVE_MINUTES });
    await fast.stop();
    await cluster.firing();
    await cluster.add('new-fast', { version: 2, skew: FIVE_MINUTES });
    await slow.stop();
    await retimed('*/2 * * * * *');
    const deployed = Date.now();
    await until(() => firedSince('retimed', deployed).length >= 2, { timeout: PATIENCE });

    expect(await cluster.violations()).toEqual([]);
    expect(firedSince('retimed', deployed).filter(({ fireTime }) => fireTime % 2_000 !== 0)).toEqual([]);
    expect(firedSince('only:1', deployed)).toEqual([]);
  },
);
