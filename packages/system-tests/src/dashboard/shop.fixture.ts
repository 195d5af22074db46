import { createKaal, memoryBackend } from '@kaal/core';
import { manualClock } from '@kaal/core/testing';
import { onTestFinished } from 'vitest';

/** An error as an app's own code would throw it. */
function failure(message, file) {
  const stack = `Error: ${message}\n    at send (/app/src/${file}:48:11)\n    at async handler (/app/src/jobs.js:17:3)`;
  return Object.assign(new Error(message), { stack });
}

/** A shop's day and night on a manual clock, with an outage, a failed backup and a paused queue. */
export async function shopAfterADay() {
  const clock = manualClock('2030-03-04T01:10:00Z');
  const backend = memoryBackend({ clock });
  const settings = { backend, clock, namespace: 'shop', enableLogDispatchRegistry: true, logger: false };
  let seed = 7;
  const random = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  const work = (ms) => clock.sleep(`${Math.round(ms * (0.5 + random()))}ms`);

  const node = (queues) => {
    const kaal = createKaal({ ...settings, queues, shutdownTimeout: '0s' });
    onTestFinished(() => kaal.stop());
    const declare = (key, timing, ms, options = {}) =>
      kaal.register({ key, ...timing, enqueue: () => work(ms), ...options });
    declare('backup:database', { cron: '30 2 * * *', timeZone: 'Europe/Berlin' }, 0, {
      expectSuccessWithin: '26h',
      enqueue: async ({ fireTime }) => {
        await work(40_000);
        if (fireTime.getUTCDate() === 4) return;
        throw failure('pg_dump: could not write to output file: No space left on device', 'backup.js');
      },
    });
    declare('carts:expire', { cron: '*/30 * * * *' }, 900);
    declare('invoices:send', { cron: '0 6 * * *', timeZone: 'America/New_York' }, 20_000);
    declare('rates:refresh', { every: '1h' }, 400);
    declare('reports:sales', { when: 'every weekday at 17:30' }, 9_000);
    declare('search:reindex', { cron: '5 */3 * * *' }, 600_000, { overlap: 'skip' });
    declare('sitemap:build', { cron: '15 */4 * * *' }, 3_000);
    kaal.job('digest', () => work(500));
    kaal.job('send-receipt', () => work(12), { queue: 'mail' });
    kaal.job('export-orders', () => work(700), { queue: 'exports' });
    const deliver = () => Promise.reject(failure('The endpoint answered 502 Bad Gateway', 'webhooks.js'));
    kaal.job('deliver-webhook', deliver, { maxAttempts: 3 });
    return kaal;
  };

  const kaal = node({ default: { concurrency: 20 }, mail: { concurrency: 3 } });
  await kaal.start();
  await kaal.schedules.put({ key: 'digest:team/7', when: 'every day at 8am', job: 'digest', payload: { teamId: 7 } });
  await clock.advance('8h');
  for (let step = 0; step < 48; step++) {
    const busy = 1 + Math.cos(((step - 12) / 48) * 2 * Math.PI);
    const orders = Array.from({ length: Math.round(3 + busy * 8 + random() * 5) }, (_, n) => step * 100 + n);
    await kaal.enqueueMany(
      'send-receipt',
      orders.map((orderId) => ({ payload: { orderId } })),
    );
    if ([20, 41, 42].includes(step)) {
      await kaal.enqueue('deliver-webhook', {
        event: 'order.paid',
        orderId: 4_100 + step,
        total: { amount: 129.5, currency: 'EUR' },
      });
    }
    if (step === 26) {
      await clock.advance('10m');
      await kaal.stop();
      await clock.advance('15m');
      await kaal.start();
      await clock.advance('5m');
    } else await clock.advance('30m');
    if (step === 40) await kaal.schedules.pause('sitemap:build');
  }
  await kaal.queues.pause('exports');
  await kaal.enqueueMany('export-orders', [{ payload: { month: 1 } }, { payload: { month: 2 } }]);
  await node(undefined).start();
  await clock.advance('20s');
  return kaal;
}
